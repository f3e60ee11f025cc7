// Timers fire in the order of their delays, and the program ends when none is left.
import flash.events.TimerEvent;
import flash.utils.Timer;
import flash.utils.clearInterval;
import flash.utils.clearTimeout;
import flash.utils.setInterval;
import flash.utils.setTimeout;

setTimeout(trace, 9, "at 9", "with arguments");
setTimeout(trace, 1, "at 1");
setTimeout(trace, 1, "at 1, set later");
clearTimeout(setTimeout(trace, 86400000, "never"));
clearTimeout(12345);

var beats:int = 0;
var interval:uint = setInterval(function ():void {
  trace("beat at", ++beats * 4);
  if (beats == 3) clearInterval(interval);
}, 4);

var timer:Timer = new Timer(5, 2);
timer.addEventListener(TimerEvent.TIMER, function (event:TimerEvent):void {
  trace(event, timer.currentCount, timer.running);
});
timer.addEventListener(TimerEvent.TIMER_COMPLETE, function (event:TimerEvent):void {
  trace(event.clone(), timer.running);
  timer.reset();
  trace(timer.currentCount, timer.delay, timer.repeatCount);
});
trace(timer.running);
timer.start();
timer.start();

var stopped:Timer = new Timer(86400000);
stopped.start();
stopped.stop();

for each (var delay:Number in [-1, NaN, Infinity]) {
  try {
    new Timer(delay);
  } catch (e:RangeError) {
    trace(e);
  }
}
trace("end of the script");
