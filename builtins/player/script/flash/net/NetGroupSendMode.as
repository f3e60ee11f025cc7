package flash.net {
  public final class NetGroupSendMode {
    public static const NEXT_INCREASING:String = "nextIncreasing";
    public static const NEXT_DECREASING:String = "nextDecreasing";
  }
}
