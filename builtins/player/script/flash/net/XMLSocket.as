package flash.net {
  import avm2.player.connectToHarness;
  import avm2.player.defer;
  import avm2.player.dispatchOutcome;
  import avm2.player.sendToHarness;
  import avm2.player.socketFailure;
  import flash.errors.IOError;
  import flash.events.DataEvent;
  import flash.events.Event;
  import flash.events.EventDispatcher;

  // No connection is ever opened. The only server is the one that `avm2 test --unit` plays, inside the process.
  public class XMLSocket extends EventDispatcher {
    private var isOpen:Boolean;
    private var patience:int = 20000;
    private var attempt:uint;  // Closing, or connecting again, drops the events that are on their way.

    public function XMLSocket(host:String = null, port:int = 0) {
      if (host != null) connect(host, port);
    }

    public function get connected():Boolean { return isOpen; }
    public function get timeout():int { return patience; }
    public function set timeout(value:int):void { patience = Math.max(value, 250); }

    public function connect(host:String, port:int):void {
      const failure:Event = socketFailure(host, port);
      const greeting:String = connectToHarness(host);
      isOpen = false;
      attempt++;
      deliver(greeting == null ? failure : new Event(Event.CONNECT));
      receive(greeting);
    }

    public function send(object:*):void {
      requireOpen();
      receive(sendToHarness(this, object is XML ? object.toXMLString() : String(object)));
    }

    public function close():void {
      attempt++;
      requireOpen();
      isOpen = false;
    }

    private function requireOpen():void {
      if (!isOpen) Error.throwError(IOError, 2002);
    }

    private function receive(message:String):void {
      if (message != null) deliver(new DataEvent(DataEvent.DATA, false, false, message));
    }

    private function deliver(event:Event):void {
      const socket:XMLSocket = this;
      const number:uint = attempt;
      defer(function ():void {
        if (number != attempt) return;
        if (event.type == Event.CONNECT) isOpen = true;
        dispatchOutcome(socket, event);
      });
    }
  }
}
