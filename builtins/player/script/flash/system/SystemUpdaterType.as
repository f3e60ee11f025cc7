package flash.system {
  public class SystemUpdaterType {
    public static const SYSTEM:String = "system";
    public static const DRM:String = "drm";
  }
}
