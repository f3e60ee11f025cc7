package flash.display {
  public final class GraphicsPathWinding {
    public static const EVEN_ODD:String = "evenOdd";
    public static const NON_ZERO:String = "nonZero";
  }
}
