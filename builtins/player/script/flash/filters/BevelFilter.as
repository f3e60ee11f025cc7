package flash.filters {
  import avm2.player.FilterLimits;

  public final class BevelFilter extends BitmapFilter {
    private var _distance:Number;
    private var _angle:Number;
    private var _highlightColor:uint;
    private var _highlightAlpha:Number;
    private var _shadowColor:uint;
    private var _shadowAlpha:Number;
    private var _blurX:Number;
    private var _blurY:Number;
    private var _strength:Number;
    private var _quality:int;
    private var _type:String;
    private var _knockout:Boolean;

    public function BevelFilter(distance:Number = 4, angle:Number = 45, highlightColor:uint = 0xFFFFFF,
                                highlightAlpha:Number = 1, shadowColor:uint = 0, shadowAlpha:Number = 1,
                                blurX:Number = 4, blurY:Number = 4, strength:Number = 1, quality:int = 1,
                                type:String = "inner", knockout:Boolean = false) {
      this.distance = distance;
      this.angle = angle;
      this.highlightColor = highlightColor;
      this.highlightAlpha = highlightAlpha;
      this.shadowColor = shadowColor;
      this.shadowAlpha = shadowAlpha;
      this.blurX = blurX;
      this.blurY = blurY;
      this.strength = strength;
      this.quality = quality;
      this.type = type;
      this.knockout = knockout;
    }

    public function get distance():Number {
      return _distance;
    }

    public function set distance(value:Number):void {
      _distance = value;
    }

    public function get angle():Number {
      return _angle;
    }

    public function set angle(value:Number):void {
      _angle = value % 360;
    }

    public function get highlightColor():uint {
      return _highlightColor;
    }

    public function set highlightColor(value:uint):void {
      _highlightColor = FilterLimits.color(value);
    }

    public function get highlightAlpha():Number {
      return _highlightAlpha;
    }

    public function set highlightAlpha(value:Number):void {
      _highlightAlpha = FilterLimits.alpha(value);
    }

    public function get shadowColor():uint {
      return _shadowColor;
    }

    public function set shadowColor(value:uint):void {
      _shadowColor = FilterLimits.color(value);
    }

    public function get shadowAlpha():Number {
      return _shadowAlpha;
    }

    public function set shadowAlpha(value:Number):void {
      _shadowAlpha = FilterLimits.alpha(value);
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

    public function get type():String {
      return _type;
    }

    public function set type(value:String):void {
      _type = FilterLimits.type(value);
    }

    public function get knockout():Boolean {
      return _knockout;
    }

    public function set knockout(value:Boolean):void {
      _knockout = value;
    }

    override public function clone():BitmapFilter {
      return new BevelFilter(distance, angle, highlightColor, highlightAlpha, shadowColor, shadowAlpha, blurX, blurY,
                             strength, quality, type, knockout);
    }
  }
}
