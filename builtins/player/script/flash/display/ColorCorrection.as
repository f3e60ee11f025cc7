package flash.display {
  public final class ColorCorrection {
    public static const DEFAULT:String = "default";
    public static const ON:String = "on";
    public static const OFF:String = "off";
  }
}
