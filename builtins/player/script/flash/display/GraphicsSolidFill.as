package flash.display {
  public final class GraphicsSolidFill implements IGraphicsFill, IGraphicsData {
    public var color:uint;
    public var alpha:Number;

    public function GraphicsSolidFill(color:uint = 0, alpha:Number = 1) {
      this.color = color;
      this.alpha = alpha;
    }
  }
}
