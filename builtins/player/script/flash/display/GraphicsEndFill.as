package flash.display {
  public final class GraphicsEndFill implements IGraphicsFill, IGraphicsData {}
}
