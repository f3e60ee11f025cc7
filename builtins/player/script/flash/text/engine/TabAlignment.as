package flash.text.engine {
  public final class TabAlignment {
    public static const START:String = "start";
    public static const CENTER:String = "center";
    public static const END:String = "end";
    public static const DECIMAL:String = "decimal";
  }
}
