package flash.events {
  public final class ThrottleType {
    public static const THROTTLE:String = "throttle";
    public static const PAUSE:String = "pause";
    public static const RESUME:String = "resume";
  }
}
