package flash.net {
  public class NetStreamPlayTransitions {
    public static const APPEND:String = "append";
    public static const RESET:String = "reset";
    public static const SWITCH:String = "switch";
    public static const SWAP:String = "swap";
    public static const STOP:String = "stop";
    public static const RESUME:String = "resume";
    public static const APPEND_AND_WAIT:String = "appendAndWait";
  }
}
