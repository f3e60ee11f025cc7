package flash.display3D {
  public final class Context3DTriangleFace {
    public static const NONE:String = "none";
    public static const BACK:String = "back";
    public static const FRONT:String = "front";
    public static const FRONT_AND_BACK:String = "frontAndBack";
  }
}
