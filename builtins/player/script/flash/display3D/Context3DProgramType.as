package flash.display3D {
  public final class Context3DProgramType {
    public static const VERTEX:String = "vertex";
    public static const FRAGMENT:String = "fragment";
  }
}
