package flash.media {
  public final class VideoStatus {
    public static const UNAVAILABLE:String = "unavailable";
    public static const SOFTWARE:String = "software";
    public static const ACCELERATED:String = "accelerated";
  }
}
