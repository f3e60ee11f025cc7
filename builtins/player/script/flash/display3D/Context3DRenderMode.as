package flash.display3D {
  public final class Context3DRenderMode {
    public static const AUTO:String = "auto";
    public static const SOFTWARE:String = "software";
  }
}
