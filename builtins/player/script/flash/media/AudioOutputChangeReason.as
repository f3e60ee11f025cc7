package flash.media {
  public final class AudioOutputChangeReason {
    public static const USER_SELECTION:String = "userSelection";
    public static const DEVICE_CHANGE:String = "deviceChange";
  }
}
