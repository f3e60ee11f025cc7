package flash.desktop {
  public class ClipboardFormats {
    public static const TEXT_FORMAT:String = "air:text";
    public static const HTML_FORMAT:String = "air:html";
    public static const RICH_TEXT_FORMAT:String = "air:rtf";
    public static const URL_FORMAT:String = "air:url";
    public static const FILE_LIST_FORMAT:String = "air:file list";
    public static const BITMAP_FORMAT:String = "air:bitmap";
    public static const FILE_PROMISE_LIST_FORMAT:String = "air:file promise list";
  }
}
