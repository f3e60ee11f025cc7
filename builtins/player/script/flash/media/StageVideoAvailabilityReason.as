package flash.media {
  public final class StageVideoAvailabilityReason {
    public static const NO_ERROR:String = "noError";
    public static const WMODE_INCOMPATIBLE:String = "wModeIncompatible";
    public static const USER_DISABLED:String = "userDisabled";
    public static const DRIVER_TOO_OLD:String = "driverTooOld";
    public static const UNAVAILABLE:String = "unavailable";
  }
}
