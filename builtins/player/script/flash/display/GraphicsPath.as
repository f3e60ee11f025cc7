package flash.display {
  import avm2.player.oneOf;

  public final class GraphicsPath implements IGraphicsPath, IGraphicsData {
    public var commands:Vector.<int>;
    public var data:Vector.<Number>;
    private var _winding:String;

    public function GraphicsPath(commands:Vector.<int> = null, data:Vector.<Number> = null,
                                 winding:String = "evenOdd") {
      this.commands = commands;
      this.data = data;
      this.winding = winding;
    }

    public function get winding():String {
      return _winding;
    }

    public function set winding(value:String):void {
      _winding = oneOf(value, "winding", ["evenOdd", "nonZero"]);
    }

    public function moveTo(x:Number, y:Number):void {
      add(GraphicsPathCommand.MOVE_TO, x, y);
    }

    public function lineTo(x:Number, y:Number):void {
      add(GraphicsPathCommand.LINE_TO, x, y);
    }

    public function curveTo(controlX:Number, controlY:Number, anchorX:Number, anchorY:Number):void {
      add(GraphicsPathCommand.CURVE_TO, controlX, controlY, anchorX, anchorY);
    }

    public function cubicCurveTo(controlX1:Number, controlY1:Number, controlX2:Number, controlY2:Number,
                                 anchorX:Number, anchorY:Number):void {
      add(GraphicsPathCommand.CUBIC_CURVE_TO, controlX1, controlY1, controlX2, controlY2, anchorX, anchorY);
    }

    public function wideMoveTo(x:Number, y:Number):void {
      add(GraphicsPathCommand.WIDE_MOVE_TO, 0, 0, x, y);
    }

    public function wideLineTo(x:Number, y:Number):void {
      add(GraphicsPathCommand.WIDE_LINE_TO, 0, 0, x, y);
    }

    private function add(command:int, ...coordinates):void {
      commands ||= new Vector.<int>();
      data ||= new Vector.<Number>();
      commands.push(command);
      for each (var coordinate:Number in coordinates) data.push(coordinate);
    }
  }
}
