package {
  import flash.display.Sprite;
  import flash.events.DataEvent;
  import flash.events.Event;
  import flash.events.IOErrorEvent;
  import flash.net.XMLSocket;

  // Reports three ways at once: through two CI listeners, and in print. Then it would play for ever.
  public class CiSuite extends Sprite {
    private const sockets:Array = [new XMLSocket("127.0.0.1", 1024), new XMLSocket("localhost", 4711)];
    private var greetings:int;

    public function CiSuite() {
      addEventListener(Event.ENTER_FRAME, function (event:Event):void {});
      for each (var socket:XMLSocket in sockets) socket.addEventListener(DataEvent.DATA, hear);
    }

    private function hear(event:DataEvent):void {
      trace(event.data);
      if (event.data == "<startOfTestRunAck/>" && ++greetings == sockets.length) start();
    }

    private function start():void {
      send('<testcase classname="shop::CartTest" name="adds" time="1500" status="success" />');
      send('<testcase classname="shop::CartTest" name="later" time="0" status="ignore"><skipped /></testcase>');
      send("<testcase classname='shop::CartTest' name='sums' time='2' status='failure'>" +
           "<failure message='it's &lt;3&gt;' type='x' ><![CDATA[Error: it's &lt;3&gt;\n" +
           "\tat org.flexunit::Assert$/fail()[Assert.as:9]\n\tat shop::CartTest/sums()[CartTest.as:21]]]>" +
           "</failure></testcase>");
      const tested:XMLSocket = new XMLSocket("127.0.0.1", 1024);
      tested.addEventListener(IOErrorEvent.IO_ERROR, finish);
    }

    private function finish(event:Event):void {
      send('<testcase classname="shop::NetTest" name="isOffline" time="0" status="success" />');
      send("<endOfTestRun/>");
      trace("FAILURES!!! Tests run: 3, 1 Failures:");
    }

    private function send(message:String):void {
      for each (var socket:XMLSocket in sockets) socket.send(message);
    }
  }
}
