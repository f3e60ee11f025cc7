package flash.geom {
  // Takes each channel of a colour to channel * multiplier + offset.
  public class ColorTransform {
    public var redMultiplier:Number;
    public var greenMultiplier:Number;
    public var blueMultiplier:Number;
    public var alphaMultiplier:Number;
    public var redOffset:Number;
    public var greenOffset:Number;
    public var blueOffset:Number;
    public var alphaOffset:Number;

    public function ColorTransform(redMultiplier:Number = 1, greenMultiplier:Number = 1, blueMultiplier:Number = 1,
                                   alphaMultiplier:Number = 1, redOffset:Number = 0, greenOffset:Number = 0,
                                   blueOffset:Number = 0, alphaOffset:Number = 0) {
      setMultipliers(redMultiplier, greenMultiplier, blueMultiplier, alphaMultiplier);
      setOffsets(redOffset, greenOffset, blueOffset, alphaOffset);
    }

    // An offset outside 0 to 255 spills into the other channels.
    public function get color():uint {
      return redOffset << 16 | greenOffset << 8 | blueOffset;
    }

    public function set color(newColor:uint):void {
      setMultipliers(0, 0, 0, alphaMultiplier);
      setOffsets(newColor >> 16 & 0xFF, newColor >> 8 & 0xFF, newColor & 0xFF, alphaOffset);
    }

    // Despite its name, `second` is the one that applies first.
    public function concat(second:ColorTransform):void {
      setOffsets(second.redOffset * redMultiplier + redOffset, second.greenOffset * greenMultiplier + greenOffset,
                 second.blueOffset * blueMultiplier + blueOffset, second.alphaOffset * alphaMultiplier + alphaOffset);
      setMultipliers(second.redMultiplier * redMultiplier, second.greenMultiplier * greenMultiplier,
                     second.blueMultiplier * blueMultiplier, second.alphaMultiplier * alphaMultiplier);
    }

    public function toString():String {
      return "(redMultiplier=" + redMultiplier + ", greenMultiplier=" + greenMultiplier +
          ", blueMultiplier=" + blueMultiplier + ", alphaMultiplier=" + alphaMultiplier +
          ", redOffset=" + redOffset + ", greenOffset=" + greenOffset +
          ", blueOffset=" + blueOffset + ", alphaOffset=" + alphaOffset + ")";
    }

    private function setMultipliers(red:Number, green:Number, blue:Number, alpha:Number):void {
      redMultiplier = red;
      greenMultiplier = green;
      blueMultiplier = blue;
      alphaMultiplier = alpha;
    }

    private function setOffsets(red:Number, green:Number, blue:Number, alpha:Number):void {
      redOffset = red;
      greenOffset = green;
      blueOffset = blue;
      alphaOffset = alpha;
    }
  }
}
