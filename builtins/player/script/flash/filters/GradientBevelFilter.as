package flash.filters {
  import avm2.player.FilterLimits;
  import avm2.player.GradientStops;

  public final class GradientBevelFilter extends BitmapFilter {
    private const stops:GradientStops = new GradientStops();
    private var _distance:Number;
    private var _angle:Number;
    private var _blurX:Number;
    private var _blurY:Number;
    private var _strength:Number;
    private var _quality:int;
    private var _type:String;
    private var _knockout:Boolean;

    public function GradientBevelFilter(distance:Number = 4, angle:Number = 45, colors:Array = null,
                                        alphas:Array = null, ratios:Array = null, blurX:Number = 4, blurY:Number = 4,
                                        strength:Number = 1, quality:int = 1, type:String = "inner",
                                        knockout:Boolean = false) {
      this.distance = distance;
      this.angle = angle;
      if (colors != null) this.colors = colors;
      if (alphas != null) this.alphas = alphas;
      if (ratios != null) this.ratios = ratios;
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

    public function get colors():Array {
      return stops.list("color");
    }

    public function set colors(value:Array):void {
      stops.setColors(value);
    }

    public function get alphas():Array {
      return stops.list("alpha");
    }

    public function set alphas(value:Array):void {
      stops.setAlphas(value);
    }

    public function get ratios():Array {
      return stops.list("ratio");
    }

    public function set ratios(value:Array):void {
      stops.setRatios(value);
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
      return new GradientBevelFilter(distance, angle, colors, alphas, ratios, blurX, blurY, strength, quality, type,
                                     knockout);
    }
  }
}
