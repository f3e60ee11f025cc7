package flash.desktop {
  public class ClipboardTransferMode {
    public static const ORIGINAL_PREFERRED:String = "originalPreferred";
    public static const ORIGINAL_ONLY:String = "originalOnly";
    public static const CLONE_PREFERRED:String = "clonePreferred";
    public static const CLONE_ONLY:String = "cloneOnly";
  }
}
