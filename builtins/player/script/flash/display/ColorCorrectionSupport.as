package flash.display {
  public final class ColorCorrectionSupport {
    public static const UNSUPPORTED:String = "unsupported";
    public static const DEFAULT_ON:String = "defaultOn";
    public static const DEFAULT_OFF:String = "defaultOff";
  }
}
