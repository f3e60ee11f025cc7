// What flash.net does with no files and no network. tests/shell/test_urls.py has the files.
import flash.events.*;
import flash.net.*;

function attempt(action:Function):void {
  try {
    trace(action());
  } catch (error:Error) {
    trace(error);
  }
}

function requests():void {
  var variables:URLVariables = new URLVariables("b=1+2&a=%E2%82%AC&b=x=y&b=");
  trace(variables.a, variables.b.length, variables);
  attempt(function ():* { variables.decode("lonely"); });

  var request:URLRequest = new URLRequest("page");
  attempt(function ():* { request.method = "PUT"; });
  attempt(function ():* { request.method = "a b"; });
  attempt(function ():* { request.digest = "xyz"; });
  request.requestHeaders = [new URLRequestHeader("Content_Length", "1")];
  attempt(function ():* { sendToURL(request); });
  request.requestHeaders = ["text"];
  attempt(function ():* { navigateToURL(request); });
  attempt(function ():* { new URLLoader().load(null); });
  attempt(function ():* { new URLLoader().load(new URLRequest()); });
  attempt(function ():* { new URLLoader().close(); });
  attempt(function ():* { new URLStream().readByte(); });
}

function storage():void {
  var saved:SharedObject = SharedObject.getLocal("game");
  trace(saved.size, saved == SharedObject.getLocal("game"), saved == SharedObject.getLocal("game", "/"));
  saved.data.score = 7;
  saved.setProperty("name", "Ada");
  trace(saved.flush(), saved.size, SharedObject.getLocal("game").data.name);
  saved.objectEncoding = ObjectEncoding.AMF0;
  trace(saved.size);
  saved.clear();
  trace(saved.size, saved.data.score);
  attempt(function ():* { SharedObject.getLocal("two words"); });
}

function connections():void {
  var connection:NetConnection = new NetConnection();
  connection.addEventListener(NetStatusEvent.NET_STATUS, function (e:NetStatusEvent):void {
    trace(e.info.level, e.info.code, connection.connected);
  });
  attempt(function ():* { connection.call("m", new Responder(trace)); });
  connection.connect(null);
  trace(connection.uri, connection.protocol);
  connection.connect("rtmp://server.invalid/app");

  var receiver:LocalConnection = new LocalConnection();
  var sent:Object = {n: 1};
  receiver.client = {take: function (value:Object):void { trace("took a copy:", value != sent, value.n); }};
  receiver.addEventListener(AsyncErrorEvent.ASYNC_ERROR, function (e:AsyncErrorEvent):void { trace(e.text); });
  receiver.connect("Box");
  attempt(function ():* { new LocalConnection().connect("box"); });
  attempt(function ():* { new LocalConnection().close(); });
  var sender:LocalConnection = new LocalConnection();
  sender.addEventListener(StatusEvent.STATUS, function (e:StatusEvent):void { trace("sent:", e.level); });
  sender.send("localhost:box", "take", sent);
  sender.send("box", "absent");
  sender.send("nobody", "take");
  sent.n = 2;
}

function loads():void {
  var request:URLRequest = new URLRequest("http://server.invalid/list?page=2");
  request.data = new URLVariables("q=a b");
  var loader:URLLoader = new URLLoader(request);
  for each (var type:String in ["open", "progress", "httpStatus", "complete"]) loader.addEventListener(type, trace);
  loader.addEventListener("ioError", function (e:IOErrorEvent):void { trace(e, e.errorID, loader.data === ""); });

  new URLLoader(request).close();  // So that no error comes, which nothing would handle.
}

requests();
storage();
connections();
loads();
trace("end of script");
