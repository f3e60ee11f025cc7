package flash.display {
  public interface IGraphicsFill {}
}
