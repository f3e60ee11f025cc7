package flash.globalization {
  public final class CollatorMode {
    public static const SORTING:String = "sorting";
    public static const MATCHING:String = "matching";
  }
}
