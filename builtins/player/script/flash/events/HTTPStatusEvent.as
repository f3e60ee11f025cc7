package flash.events {
  public class HTTPStatusEvent extends Event {
    public static const HTTP_STATUS:String = "httpStatus";
    public static const HTTP_RESPONSE_STATUS:String = "httpResponseStatus";

    private var _status:int;
    private var _redirected:Boolean;
    private var _responseURL:String;
    private var _responseHeaders:Array = [];

    public function HTTPStatusEvent(type:String, bubbles:Boolean = false, cancelable:Boolean = false, status:int = 0,
                                    redirected:Boolean = false) {
      super(type, bubbles, cancelable);
      _status = status;
      _redirected = redirected;
    }

    public function get status():int { return _status; }
    public function get redirected():Boolean { return _redirected; }
    public function set redirected(value:Boolean):void { _redirected = value; }
    public function get responseURL():String { return _responseURL; }
    public function set responseURL(value:String):void { _responseURL = value; }
    public function get responseHeaders():Array { return _responseHeaders; }
    public function set responseHeaders(value:Array):void { _responseHeaders = value; }

    override public function clone():Event {
      const copy:HTTPStatusEvent = new HTTPStatusEvent(type, bubbles, cancelable, status, redirected);
      copy.responseURL = responseURL;
      copy.responseHeaders = responseHeaders;
      return copy;
    }

    override public function toString():String {
      return formatToString("HTTPStatusEvent", "type", "bubbles", "cancelable", "eventPhase", "status", "redirected",
                            "responseURL");
    }
  }
}
