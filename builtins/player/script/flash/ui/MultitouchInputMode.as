package flash.ui {
  public final class MultitouchInputMode {
    public static const NONE:String = "none";
    public static const GESTURE:String = "gesture";
    public static const TOUCH_POINT:String = "touchPoint";
  }
}
