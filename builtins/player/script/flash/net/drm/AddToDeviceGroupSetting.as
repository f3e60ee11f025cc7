package flash.net.drm {
  public final class AddToDeviceGroupSetting {
    public static const FORCE_REFRESH:String = "forceRefresh";
    public static const LOCAL_ONLY:String = "localOnly";
    public static const ALLOW_SERVER:String = "allowServer";
  }
}
