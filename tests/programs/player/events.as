// Event and EventDispatcher.
import flash.events.Event;
import flash.events.EventDispatcher;
import flash.events.IEventDispatcher;

class Greeting extends Event {
  public var text:String;
  public function Greeting(text:String) {
    super("greet", false, true);
    this.text = text;
  }
  override public function clone():Event { return new Greeting(text + " again"); }
  override public function toString():String { return formatToString("Greeting", "type", "text", "cancelable"); }
}

function say(word:String):Function {
  return function (event:Event):void { trace(word); };
}

var source:IEventDispatcher = new EventDispatcher();
var plain:Function = say("plain");
source.addEventListener("a", plain);
source.addEventListener("a", plain, false, 9);
source.addEventListener("a", say("low"), false, -1);
source.addEventListener("a", say("high"), false, 1);
source.addEventListener("a", say("second plain"));
source.addEventListener("a", say("capturing"), true);
source.addEventListener("a", function (event:Event):void { source.removeEventListener("a", plain); }, false, 2);
trace(source.dispatchEvent(new Event("a")));
source.dispatchEvent(new Event("a"));
trace(source.hasEventListener("a"), source.hasEventListener("b"), source.willTrigger("a"));

source.addEventListener("greet", function (event:Greeting):void {
  trace(event, event.target === source, event.currentTarget === source, event.eventPhase);
  event.preventDefault();
  event.stopImmediatePropagation();
});
source.addEventListener("greet", say("never"));
var greeting:Greeting = new Greeting("hello");
trace(source.dispatchEvent(greeting), greeting.isDefaultPrevented());
source.dispatchEvent(greeting);

var inner:EventDispatcher = new EventDispatcher(source);
inner.addEventListener(Event.COMPLETE, function (event:Event):void {
  event.preventDefault();
  trace(event, event.target === source, event.clone().target);
});
trace(inner.dispatchEvent(new Event(Event.COMPLETE)), inner);

try {
  source.addEventListener("a", null);
} catch (e:TypeError) {
  trace(e);
}
