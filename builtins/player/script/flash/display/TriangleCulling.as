package flash.display {
  public final class TriangleCulling {
    public static const NONE:String = "none";
    public static const POSITIVE:String = "positive";
    public static const NEGATIVE:String = "negative";
  }
}
