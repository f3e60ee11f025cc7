package flash.media {
  public final class StageVideoAvailability {
    public static const AVAILABLE:String = "available";
    public static const UNAVAILABLE:String = "unavailable";
  }
}
