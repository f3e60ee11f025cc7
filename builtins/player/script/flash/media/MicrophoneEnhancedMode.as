package flash.media {
  public final class MicrophoneEnhancedMode {
    public static const FULL_DUPLEX:String = "fullDuplex";
    public static const HALF_DUPLEX:String = "halfDuplex";
    public static const HEADSET:String = "headset";
    public static const SPEAKER_MUTE:String = "speakerMute";
    public static const OFF:String = "off";
  }
}
