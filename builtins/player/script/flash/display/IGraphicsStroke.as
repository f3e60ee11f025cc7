package flash.display {
  public interface IGraphicsStroke {}
}
