package avm2.player {
  import flash.net.URLRequest;
  import flash.net.URLRequestHeader;
  import flash.utils.ByteArray;

  // The URL that a request would be sent to. Throws where Flash refuses to send it.
  public function checkedURL(request:URLRequest):String {
    if (request == null) Error.throwError(TypeError, 2007, "request");
    if (request.url == null) Error.throwError(TypeError, 2007, "url");

    const reserved:String = " accept-charset accept-encoding accept-ranges age allow allowed charge-to connect" +
        " connection content-length content-location content-range cookie date delete etag expect get head host" +
        " if-modified-since keep-alive last-modified location max-forwards options origin post proxy-authenticate" +
        " proxy-authorization proxy-connection public put range referer request-range retry-after server te trace" +
        " trailer transfer-encoding upgrade uri user-agent vary via warning www-authenticate x-flash-version ";
    var length:uint = 0;
    for each (var item:* in request.requestHeaders) {
      var header:URLRequestHeader = item as URLRequestHeader;
      if (header == null) Error.throwError(TypeError, 2153);
      var name:String = String(header.name);
      if (reserved.indexOf(" " + name.toLowerCase().split("_").join("-") + " ") >= 0) {
        Error.throwError(ArgumentError, 2096, name);
      }
      length += name.length + String(header.value).length;
    }
    if (length >= 8192) Error.throwError(ArgumentError, 2145);

    const hasQuery:Boolean = request.method.toUpperCase() == "GET" && request.data != null;
    const query:String = hasQuery && !(request.data is ByteArray) ? String(request.data) : "";
    if (query == "") return request.url;
    return request.url + (request.url.indexOf("?") < 0 ? "?" : "&") + query;
  }
}
