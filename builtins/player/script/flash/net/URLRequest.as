package flash.net {
  public final class URLRequest {
    private var _url:String;
    private var _method:String = URLRequestMethod.GET;
    private var _data:Object;
    private var _contentType:String = "application/x-www-form-urlencoded";
    private var _requestHeaders:Array = [];
    private var _digest:String;

    public function URLRequest(url:String = null) { _url = url; }

    public function get url():String { return _url; }
    public function set url(value:String):void { _url = value; }
    public function get data():Object { return _data; }
    public function set data(value:Object):void { _data = value; }
    public function get contentType():String { return _contentType; }
    public function set contentType(value:String):void { _contentType = value; }
    public function get digest():String { return _digest; }

    // A SHA-256 digest, in hexadecimal.
    public function set digest(value:String):void {
      if (value != null && !/^[0-9a-f]{64}$/i.test(value)) Error.throwError(ArgumentError, 2034);
      _digest = value;
    }

    public function get method():String { return _method; }

    // Only AIR has the other methods of URLRequestMethod.
    public function set method(value:String):void {
      if (value == null) Error.throwError(TypeError, 2007, "method");
      if (!/^[\w!#$%&*+\-.^`]+$/.test(value)) Error.throwError(ArgumentError, 2004);
      if (!/^(GET|get|POST|post)$/.test(value)) Error.throwError(ArgumentError, 2008, "method");
      _method = value;
    }

    public function get requestHeaders():Array { return _requestHeaders; }
    public function set requestHeaders(value:Array):void { _requestHeaders = value == null ? null : value.concat(); }

    // No request is ever redirected here, so the source still has the URL that it was given.
    public function useRedirectedURL(sourceRequest:URLRequest, wholeURL:Boolean = false, pattern:* = null,
                                     replace:String = null):void {
      if (sourceRequest == null) Error.throwError(TypeError, 2007, "sourceRequest");
      const origin:RegExp = /^\w+:\/\/[^\/]*/;
      const source:String = sourceRequest.url;
      if (source == null) return;
      if (wholeURL) {
        _url = source.replace(/[^\/]*$/, "") + (_url || "").replace(/^.*\//, "");
      } else if (origin.test(source)) {
        _url = origin.exec(source)[0] + (_url || "").replace(origin, "");
      }
      if (_url != null && pattern != null && replace != null) _url = _url.replace(pattern, replace);
    }
  }
}
