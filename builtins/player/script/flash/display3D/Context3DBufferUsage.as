package flash.display3D {
  public final class Context3DBufferUsage {
    public static const STATIC_DRAW:String = "staticDraw";
    public static const DYNAMIC_DRAW:String = "dynamicDraw";
  }
}
