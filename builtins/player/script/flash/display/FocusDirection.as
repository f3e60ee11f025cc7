package flash.display {
  public final class FocusDirection {
    public static const TOP:String = "top";
    public static const BOTTOM:String = "bottom";
    public static const NONE:String = "none";
  }
}
