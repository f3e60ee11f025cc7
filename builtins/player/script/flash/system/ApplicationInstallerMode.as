package flash.system {
  public final class ApplicationInstallerMode {
    public static const INSTALL_ONLY:String = "install_only";
    public static const SHORTCUTS_ONLY:String = "shortcuts_only";
    public static const INSTALL_WITH_SHORTCUTS:String = "install_with_shortcuts";
  }
}
