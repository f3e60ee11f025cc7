// No socket connects, not even to the port of FlexUnit's CI listener.
import flash.events.Event;
import flash.events.IOErrorEvent;
import flash.net.Socket;
import flash.net.XMLSocket;
import flash.utils.Endian;

function attempt(action:Function, ...args):void {
  try {
    action.apply(null, args);
  } catch (error:Error) {
    trace(error);
  }
}

function listen(name:String, socket:*):* {
  socket.addEventListener(Event.CONNECT, function (event:Event):void { trace(name, "connected"); });
  socket.addEventListener(IOErrorEvent.IO_ERROR, function (event:IOErrorEvent):void {
    trace(name, event.errorID, event.text, socket.connected);
  });
  return socket;
}

var binary:Socket = listen("Socket", new Socket());
trace(binary.connected, binary.bytesAvailable, binary.timeout, binary.endian, binary.objectEncoding);
binary.timeout = 1;
binary.endian = Endian.LITTLE_ENDIAN;
trace(binary.timeout, binary.endian);
attempt(binary.readByte);
attempt(binary.writeUTF, "a");
attempt(binary.flush);
attempt(binary.close);
attempt(binary.connect, "example.invalid", 65536);
binary.connect("first.invalid", 80);
binary.connect("second.invalid", 80);

var text:XMLSocket = listen("XMLSocket", new XMLSocket("127.0.0.1", 1024));
attempt(text.send, <a/>);
attempt(text.connect, null, -1);
trace("the events come later");
