package flash.filters {
  import avm2.player.FilterLimits;
  import avm2.player.nonNull;
  import avm2.player.toFloat32;
  import flash.display.BitmapData;
  import flash.geom.Point;

  public final class DisplacementMapFilter extends BitmapFilter {
    private var corner:Point = new Point();
    private var edgeMode:String;
    private var _mapBitmap:BitmapData;
    private var _componentX:uint;
    private var _componentY:uint;
    private var _scaleX:Number;
    private var _scaleY:Number;
    private var _color:uint;
    private var _alpha:Number;

    public function DisplacementMapFilter(mapBitmap:BitmapData = null, mapPoint:Point = null, componentX:uint = 0,
                                          componentY:uint = 0, scaleX:Number = 0, scaleY:Number = 0,
                                          mode:String = "wrap", color:uint = 0, alpha:Number = 0) {
      if (mapBitmap != null) this.mapBitmap = mapBitmap;
      if (mapPoint != null) this.mapPoint = mapPoint;
      this.componentX = componentX;
      this.componentY = componentY;
      this.scaleX = scaleX;
      this.scaleY = scaleY;
      this.mode = mode;
      this.color = color;
      this.alpha = alpha;
    }

    public function get mapBitmap():BitmapData {
      return _mapBitmap;
    }

    public function set mapBitmap(value:BitmapData):void {
      _mapBitmap = value;
    }

    public function get mapPoint():Point {
      return corner.clone();
    }

    public function set mapPoint(value:Point):void {
      corner = value == null ? new Point() : new Point(int(value.x), int(value.y));
    }

    public function get componentX():uint {
      return _componentX;
    }

    public function set componentX(value:uint):void {
      _componentX = value;
    }

    public function get componentY():uint {
      return _componentY;
    }

    public function set componentY(value:uint):void {
      _componentY = value;
    }

    public function get scaleX():Number {
      return _scaleX;
    }

    public function set scaleX(value:Number):void {
      _scaleX = toFloat32(FilterLimits.clamp(value, -65535, 65535));
    }

    public function get scaleY():Number {
      return _scaleY;
    }

    public function set scaleY(value:Number):void {
      _scaleY = toFloat32(FilterLimits.clamp(value, -65535, 65535));
    }

    public function get mode():String {
      return edgeMode;
    }

    public function set mode(value:String):void {
      if (["wrap", "clamp", "ignore", "color"].indexOf(nonNull(value, "mode")) < 0) {
        Error.throwError(ArgumentError, 2008, "mode");
      }
      edgeMode = value;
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

    override public function clone():BitmapFilter {
      return new DisplacementMapFilter(mapBitmap, mapPoint, componentX, componentY, scaleX, scaleY, mode, color, alpha);
    }
  }
}
