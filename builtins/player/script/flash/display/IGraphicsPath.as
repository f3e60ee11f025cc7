package flash.display {
  public interface IGraphicsPath {}
}
