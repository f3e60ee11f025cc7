package flash.text.engine {
  public final class TypographicCase {
    public static const DEFAULT:String = "default";
    public static const TITLE:String = "title";
    public static const CAPS:String = "caps";
    public static const SMALL_CAPS:String = "smallCaps";
    public static const UPPERCASE:String = "uppercase";
    public static const LOWERCASE:String = "lowercase";
    public static const CAPS_AND_SMALL_CAPS:String = "capsAndSmallCaps";
  }
}
