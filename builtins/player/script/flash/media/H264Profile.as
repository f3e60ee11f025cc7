package flash.media {
  public final class H264Profile {
    public static const BASELINE:String = "baseline";
    public static const MAIN:String = "main";
  }
}
