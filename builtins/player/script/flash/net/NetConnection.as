package flash.net {
  import avm2.player.checkedEncoding;
  import avm2.player.defer;
  import avm2.player.dispatchOutcome;
  import flash.events.EventDispatcher;
  import flash.events.NetStatusEvent;

  // Only the connection to null, which is for local media, succeeds. Every server is out of reach.
  public class NetConnection extends EventDispatcher {
    private static const NO_NONCE:String = "0000000000000000000000000000000000000000000000000000000000000000";
    private static var _defaultObjectEncoding:uint = ObjectEncoding.AMF3;

    private var _client:Object;
    private var _connected:Boolean;
    private var _maxPeerConnections:uint = 8;
    private var _objectEncoding:uint = _defaultObjectEncoding;
    private var _proxyType:String = "none";
    private var _uri:String;
    private var isRemoting:Boolean;  // Over HTTP, each call makes a connection of its own.
    private var attempt:uint;

    public function NetConnection() { _client = this; }

    public static function get defaultObjectEncoding():uint { return _defaultObjectEncoding; }
    public static function set defaultObjectEncoding(value:uint):void {
      _defaultObjectEncoding = checkedEncoding(value);
    }

    public function get connected():Boolean { return _connected; }
    public function get uri():String { return _uri; }
    public function get maxPeerConnections():uint { return _maxPeerConnections; }
    public function set maxPeerConnections(value:uint):void { _maxPeerConnections = value; }
    public function get objectEncoding():uint { return _objectEncoding; }
    public function set objectEncoding(value:uint):void { _objectEncoding = checkedEncoding(value); }
    public function get proxyType():String { return _proxyType; }
    public function set proxyType(value:String):void { _proxyType = value; }
    public function get client():Object { return _client; }

    public function set client(value:Object):void {
      if (value == null) Error.throwError(TypeError, 2004);
      _client = value;
    }

    public function get connectedProxyType():String { return whileConnected("none"); }
    public function get farID():String { return whileConnected(""); }
    public function get farNonce():String { return whileConnected(NO_NONCE); }
    public function get nearID():String { return whileConnected(""); }
    public function get nearNonce():String { return whileConnected(NO_NONCE); }
    public function get protocol():String { return whileConnected("rtmp"); }
    public function get unconnectedPeerStreams():Array { return whileConnected([]); }
    public function get usingTLS():Boolean { return whileConnected(false); }

    public function connect(command:String, ...args):void {
      disconnect();
      _uri = String(command);
      if (command == null) {
        _connected = true;
        announce({code: "NetConnection.Connect.Success", level: "status"});
      } else if (/^rtm\w+:/i.test(command)) {
        announceLater({code: "NetConnection.Connect.Failed", level: "error"});
      } else {
        isRemoting = true;
      }
    }

    public function close():void {
      const wasRemoting:Boolean = isRemoting;
      disconnect();
      if (wasRemoting) announce({code: "", description: "", details: "", level: "status"});
    }

    public function call(command:String, responder:Responder, ...args):void {
      if (isRemoting) {
        announceLater({code: "NetConnection.Call.Failed", description: "HTTP: Failed", details: _uri, level: "error"});
      } else {
        whileConnected(null);
      }
    }

    public function addHeader(operation:String, mustUnderstand:Boolean = false, param:Object = null):void {}

    private function whileConnected(answer:*):* {
      if (!_connected) Error.throwError(ArgumentError, 2126);
      return answer;
    }

    private function disconnect():void {
      const wasOpen:Boolean = _connected || isRemoting;
      _connected = isRemoting = false;
      _uri = null;
      attempt++;
      if (wasOpen) announce({code: "NetConnection.Connect.Closed", level: "status"});
    }

    private function announce(info:Object):void {
      dispatchOutcome(this, new NetStatusEvent(NetStatusEvent.NET_STATUS, false, false, info));
    }

    private function announceLater(info:Object):void {
      const current:uint = attempt;
      defer(function ():void {
        if (attempt == current) announce(info);
      });
    }
  }
}
