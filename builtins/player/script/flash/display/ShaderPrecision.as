package flash.display {
  public final class ShaderPrecision {
    public static const FULL:String = "full";
    public static const FAST:String = "fast";
  }
}
