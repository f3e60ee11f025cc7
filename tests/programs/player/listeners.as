// EventDispatcher: order, removal, weak references, stand-ins, and what builtins call virtually.
import flash.display.Sprite;
import flash.events.*;
import flash.system.System;
import flash.utils.*;

function order():void {
  var source:EventDispatcher = new EventDispatcher();
  var heard:Array = [];
  var listeners:Array = [];
  function make(n:int):Function { return function (e:Event):void { heard.push(n); }; }
  for (var i:int = 0; i < 40; i++) source.addEventListener("x", listeners[i] = make(i), false, i % 3);
  for (i = 0; i < 40; i++) if (i % 4 != 0) source.removeEventListener("x", listeners[i]);
  source.addEventListener("x", listeners[0], false, 9);
  source.addEventListener("x", listeners[1], false, 1);
  source.dispatchEvent(new Event("x"));
  trace("by priority, then age:", heard);
  for each (var listener:Function in listeners) source.removeEventListener("x", listener);
  trace("all removed:", source.hasEventListener("x"));

  source.addEventListener("7", listeners[0], true);
  source.removeEventListener("7", listeners[0]);
  trace("capturing is apart:", source.hasEventListener("7"), source.hasEventListener("07"));
}

class Counter {
  public static var calls:int;
  public function count(e:Event):void { calls++; }
}

function addUnreferenced(source:EventDispatcher, isWeak:Boolean):void {
  for (var i:int = 0; i < 100; i++) {
    source.addEventListener("x", new Counter().count, false, 0, isWeak);
    source.addEventListener("x", function (e:Event):void { Counter.calls++; }, false, 0, isWeak);
  }
}

function callsAfterCollection(source:EventDispatcher):int {
  System.gc();
  Counter.calls = 0;
  source.dispatchEvent(new Event("x"));
  return Counter.calls;
}

var kept:Counter = new Counter();

function weakness():void {
  var source:EventDispatcher = new EventDispatcher();
  addUnreferenced(source, false);
  trace("strong:", callsAfterCollection(source));
  source = new EventDispatcher();
  addUnreferenced(source, true);
  trace("most weak ones have gone:", callsAfterCollection(source) < 100);
  source = new EventDispatcher();
  source.addEventListener("x", kept.count, false, 0, true);
  source.addEventListener("x", kept.count, false, 0, true);
  trace("a method lives with its object:", callsAfterCollection(source));
  source.removeEventListener("x", kept.count);
  trace("and can be removed:", source.hasEventListener("x"));
}

class Loud extends Event {
  public function Loud() { super("x"); }
  override public function get type():String { return "renamed"; }
  override public function get target():Object { trace("target"); return super.target; }
  override public function formatToString(name:String, ...rest):String { return name + ":" + rest; }
}

function overrides():void {
  var event:Event = new Loud();
  trace(event, event.clone());
  new EventDispatcher().dispatchEvent(event);
  trace("unheard, so no target:", event.target);
  try {
    new EventDispatcher().dispatchEvent(null);
  } catch (error:TypeError) {
    trace(error.errorID);
  }

  var parent:Sprite = new Sprite();
  var child:Sprite = new Sprite();
  parent.addChild(child);
  parent.addEventListener("x", function (e:Event):void { trace("through a stand-in:", e.target == child, e.eventPhase); });
  var standIn:EventDispatcher = new EventDispatcher(child);
  trace(standIn.willTrigger("x"), standIn.dispatchEvent(new Event("x", true)));
}

class LoudTimer extends Timer {
  public function LoudTimer() { super(1, 1); }
  override public function start():void { trace("start"); super.start(); }
  override public function stop():void { trace("stop"); super.stop(); }
  override public function dispatchEvent(e:Event):Boolean { trace("dispatch", e.type); return super.dispatchEvent(e); }
}

function clocks():void {
  var timer:Timer = new LoudTimer();
  timer.reset();
  timer.start();
  timer.delay = 2;
  trace("first timeout:", setTimeout(trace, 1, "never"));
  for (var id:uint = 0; id < 10; id++) clearTimeout(id);
}

order();
weakness();
overrides();
clocks();
