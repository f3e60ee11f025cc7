package flash.display {
  import avm2.player.oneOf;
  import flash.geom.Matrix;

  public final class GraphicsGradientFill implements IGraphicsFill, IGraphicsData {
    public var colors:Array;
    public var alphas:Array;
    public var ratios:Array;
    public var matrix:Matrix;
    public var focalPointRatio:Number;
    private var _type:String;
    private var _spreadMethod:String;
    private var _interpolationMethod:String;

    public function GraphicsGradientFill(type:String = "linear", colors:Array = null, alphas:Array = null,
                                         ratios:Array = null, matrix:* = null, spreadMethod:* = "pad",
                                         interpolationMethod:String = "rgb", focalPointRatio:Number = 0) {
      this.type = type;
      this.colors = colors;
      this.alphas = alphas;
      this.ratios = ratios;
      this.matrix = matrix;
      this.spreadMethod = spreadMethod;
      this.interpolationMethod = interpolationMethod;
      this.focalPointRatio = focalPointRatio;
    }

    public function get type():String {
      return _type;
    }

    public function set type(value:String):void {
      _type = oneOf(value, "type", ["linear", "radial"]);
    }

    public function get spreadMethod():String {
      return _spreadMethod;
    }

    public function set spreadMethod(value:String):void {
      _spreadMethod = oneOf(value, "spreadMethod", ["none", "pad", "reflect", "repeat"]);
    }

    public function get interpolationMethod():String {
      return _interpolationMethod;
    }

    public function set interpolationMethod(value:String):void {
      _interpolationMethod = oneOf(value, "interpolationMethod", ["linearRGB", "rgb"]);
    }
  }
}
