package flash.display {
  import avm2.player.oneOf;

  public final class GraphicsStroke implements IGraphicsStroke, IGraphicsData {
    public var thickness:Number;
    public var pixelHinting:Boolean;
    public var miterLimit:Number;
    public var fill:IGraphicsFill;
    private var _scaleMode:String;
    private var _caps:String;
    private var _joints:String;

    public function GraphicsStroke(thickness:Number = NaN, pixelHinting:Boolean = false, scaleMode:String = "normal",
                                   caps:String = "none", joints:String = "round", miterLimit:Number = 3,
                                   fill:IGraphicsFill = null) {
      this.thickness = thickness;
      this.pixelHinting = pixelHinting;
      this.scaleMode = scaleMode;
      this.caps = caps;
      this.joints = joints;
      this.miterLimit = miterLimit;
      this.fill = fill;
    }

    public function get scaleMode():String {
      return _scaleMode;
    }

    public function set scaleMode(value:String):void {
      _scaleMode = oneOf(value, "scaleMode", ["horizontal", "none", "normal", "vertical"]);
    }

    public function get caps():String {
      return _caps;
    }

    public function set caps(value:String):void {
      _caps = oneOf(value, "caps", ["none", "round", "square"]);
    }

    public function get joints():String {
      return _joints;
    }

    public function set joints(value:String):void {
      _joints = oneOf(value, "joints", ["bevel", "miter", "round"]);
    }
  }
}
