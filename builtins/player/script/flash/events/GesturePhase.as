package flash.events {
  public final class GesturePhase {
    public static const BEGIN:String = "begin";
    public static const UPDATE:String = "update";
    public static const END:String = "end";
    public static const ALL:String = "all";
  }
}
