package flash.system {
  // A program is a trusted local file, so there is nothing to grant. What it may read is for the host to say.
  public final class Security {
    public static const APPLICATION:String = "application";
    public static const LOCAL_TRUSTED:String = "localTrusted";
    public static const LOCAL_WITH_FILE:String = "localWithFile";
    public static const LOCAL_WITH_NETWORK:String = "localWithNetwork";
    public static const REMOTE:String = "remote";

    private static var _exactSettings:Boolean = true;
    private static var _disableAVM1Loading:Boolean = false;

    public function Security() { Error.throwError(ArgumentError, 2012, "Security$"); }

    public static function get sandboxType():String { return LOCAL_TRUSTED; }
    public static function get pageDomain():String { return null; }
    public static function get exactSettings():Boolean { return _exactSettings; }
    public static function set exactSettings(value:Boolean):void { _exactSettings = value; }
    public static function get disableAVM1Loading():Boolean { return _disableAVM1Loading; }
    public static function set disableAVM1Loading(value:Boolean):void { _disableAVM1Loading = value; }

    public static function allowDomain(...domains):void { requireStrings(domains); }
    public static function allowInsecureDomain(...domains):void { requireStrings(domains); }
    public static function loadPolicyFile(url:String):void {}
    public static function showSettings(panel:String = "default"):void {}

    private static function requireStrings(domains:Array):void {
      for each (var domain:* in domains) {
        if (!(domain is String)) Error.throwError(ArgumentError, 2052);
      }
    }
  }
}
