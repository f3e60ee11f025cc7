package flash.display3D {
  public final class Context3DMipFilter {
    public static const MIPNONE:String = "mipnone";
    public static const MIPNEAREST:String = "mipnearest";
    public static const MIPLINEAR:String = "miplinear";
  }
}
