package avm2.player {
  // One line of a text field. Lengths are in pixels.
  public final class TextRow {
    public var begin:int;
    public var end:int;  // Past the "\r", if there is one.
    public var top:Number = 0;
    public var width:Number = 0;
    public var ascent:Number = 0;
    public var leftMargin:Number = 0;  // With the indents.
    public var paragraph:Object;       // The format of the paragraph's first character.
    public var widestSoFar:Number = 0;

    public function get descent():Number {
      return ascent / 4;
    }

    public function get height():Number {
      return ascent + descent;
    }

    public function get bottom():Number {
      return top + height;
    }

    public function get leading():Number {
      return paragraph.leading;
    }

    // Where it starts in a window of that width.
    public function left(windowWidth:Number):Number {
      var spare:Number = Math.max(0, windowWidth - leftMargin - paragraph.rightMargin - width);
      if (paragraph.align == "center") return leftMargin + spare / 2;
      return paragraph.align == "right" ? leftMargin + spare : leftMargin;
    }
  }
}
