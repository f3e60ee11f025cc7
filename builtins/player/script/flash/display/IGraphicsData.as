package flash.display {
  public interface IGraphicsData {}
}
