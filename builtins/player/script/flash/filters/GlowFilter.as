package flash.filters {
  import avm2.player.FilterLimits;

  public final class GlowFilter extends BitmapFilter {
    private var _color:uint;
    private var _alpha:Number;
    private var _blurX:Number;
    private var _blurY:Number;
    private var _strength:Number;
    private var _quality:int;
    private var _inner:Boolean;
    private var _knockout:Boolean;

    public function GlowFilter(color:uint = 0xFF0000, alpha:Number = 1, blurX:Number = 6, blurY:Number = 6,
                               strength:Number = 2, quality:int = 1, inner:Boolean = false, knockout:Boolean = false) {
      this.color = color;
      this.alpha = alpha;
      this.blurX = blurX;
      this.blurY = blurY;
      this.strength = strength;
      this.quality = quality;
      this.inner = inner;
      this.knockout = knockout;
    }

    public function get color():uint {
      return _color;
    }

    public function set color(value:uint):void {
      _color = FilterLimits.color(value);
    }

    public function get alpha():Number {
      return _alpha;
    }

    public function set alpha(value:Number):void {
      _alpha = FilterLimits.alpha(value);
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

    public function get strength():Number {
      return _strength;
    }

    public function set strength(value:Number):void {
      _strength = FilterLimits.strength(value);
    }

    public function get quality():int {
      return _quality;
    }

    public function set quality(value:int):void {
      _quality = FilterLimits.quality(value);
    }

    public function get inner():Boolean {
      return _inner;
    }

    public function set inner(value:Boolean):void {
      _inner = value;
    }

    public function get knockout():Boolean {
      return _knockout;
    }

    public function set knockout(value:Boolean):void {
      _knockout = value;
    }

    override public function clone():BitmapFilter {
      return new GlowFilter(color, alpha, blurX, blurY, strength, quality, inner, knockout);
    }
  }
}
