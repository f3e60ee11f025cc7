package flash.display3D {
  public final class Context3DClearMask {
    public static const COLOR:int = 1;
    public static const DEPTH:int = 2;
    public static const STENCIL:int = 4;
    public static const ALL:int = 7;
  }
}
