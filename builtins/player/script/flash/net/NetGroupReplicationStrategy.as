package flash.net {
  public final class NetGroupReplicationStrategy {
    public static const RAREST_FIRST:String = "rarestFirst";
    public static const LOWEST_FIRST:String = "lowestFirst";
  }
}
