package flash.net {
  import avm2.player.defer;
  import avm2.player.dispatchOutcome;
  import flash.events.AsyncErrorEvent;
  import flash.events.EventDispatcher;
  import flash.events.StatusEvent;
  import flash.utils.ByteArray;

  // It reaches the receivers of this program, and no other process.
  public class LocalConnection extends EventDispatcher {
    private static const LONGEST_MESSAGE:uint = 40 * 1024;
    private static const receivers:Object = {};

    private var _client:Object;
    private var _isPerUser:Boolean;
    private var address:String;

    public function LocalConnection() { _client = this; }

    public static function get isSupported():Boolean { return true; }

    public function get domain():String { return "localhost"; }
    public function get isPerUser():Boolean { return _isPerUser; }
    public function set isPerUser(value:Boolean):void { _isPerUser = value; }
    public function get client():Object { return _client; }

    public function set client(value:Object):void {
      if (value == null) Error.throwError(TypeError, 2004);
      _client = value;
    }

    public function allowDomain(...domains):void {}
    public function allowInsecureDomain(...domains):void {}

    public function connect(connectionName:String):void {
      requireText(connectionName, "connectionName");
      if (connectionName.indexOf(":") >= 0) Error.throwError(ArgumentError, 2004);
      const wanted:String = addressOf(connectionName);
      if (address != null || wanted in receivers) Error.throwError(ArgumentError, 2082);
      address = wanted;
      receivers[address] = this;
    }

    public function close():void {
      if (address == null) Error.throwError(ArgumentError, 2083);
      delete receivers[address];
      address = null;
    }

    public function send(connectionName:String, methodName:String, ...args):void {
      requireText(connectionName, "connectionName");
      requireText(methodName, "methodName");
      if (/^(allowDomain|allowInsecureDomain|close|connect|domain|send)$/.test(methodName)) {
        Error.throwError(ArgumentError, 2004);
      }
      const message:ByteArray = new ByteArray();
      message.writeObject(args);
      if (message.length > LONGEST_MESSAGE) Error.throwError(ArgumentError, 2084);
      const destination:String = addressOf(connectionName);
      const hadReceiver:Boolean = destination in receivers;
      defer(function ():void { deliver(hadReceiver ? receivers[destination] : null, methodName, message); });
    }

    private function deliver(receiver:LocalConnection, methodName:String, message:ByteArray):void {
      const level:String = receiver == null ? "error" : "status";
      dispatchOutcome(this, new StatusEvent(StatusEvent.STATUS, false, false, null, level));
      if (receiver == null) return;
      message.position = 0;
      try {
        receiver._client[methodName].apply(receiver._client, message.readObject());
      } catch (error:Error) {
        const text:String = "Error #2095: flash.net.LocalConnection was unable to invoke callback " + methodName + ".";
        dispatchOutcome(receiver, new AsyncErrorEvent(AsyncErrorEvent.ASYNC_ERROR, false, false, text, error));
      }
    }

    private static function requireText(text:String, parameter:String):void {
      if (text == null) Error.throwError(TypeError, 2007, parameter);
      if (text == "") Error.throwError(ArgumentError, 2085, parameter);
    }

    // A name belongs to the caller's domain, unless it gives one or starts with an underscore.
    private static function addressOf(name:String):String {
      return (/^_|:/.test(name) ? ":" + name : ":localhost:" + name).toLowerCase();
    }
  }
}
