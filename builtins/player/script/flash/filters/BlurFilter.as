package flash.filters {
  import avm2.player.FilterLimits;

  public final class BlurFilter extends BitmapFilter {
    private var _blurX:Number;
    private var _blurY:Number;
    private var _quality:int;

    public function BlurFilter(blurX:Number = 4, blurY:Number = 4, quality:int = 1) {
      this.blurX = blurX;
      this.blurY = blurY;
      this.quality = quality;
    }

    public function get blurX():Number {
      return _blurX;
    }

    public function set blurX(value:Number):void {
      _blurX = FilterLimits.blur(value);
    }

    public function get blurY():Number {
      return _blurY;
    }

    public function set blurY(value:Number):void {
      _blurY = FilterLimits.blur(value);
    }

    public function get quality():int {
      return _quality;
    }

    public function set quality(value:int):void {
      _quality = FilterLimits.quality(value);
    }

    override public function clone():BitmapFilter {
      return new BlurFilter(blurX, blurY, quality);
    }
  }
}
