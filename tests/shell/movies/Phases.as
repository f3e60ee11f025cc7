// Prints the order of a frame's events and scripts, and when timers come between frames.
package {
import flash.display.MovieClip;
import flash.display.Sprite;
import flash.events.Event;
import flash.utils.setTimeout;

public class Phases extends MovieClip {
  private const offStage:Sprite = new Sprite();

  public function Phases() {
    trace(stage.stageWidth, stage.stageHeight, stage.frameRate, stage.color.toString(16));
    for each (var type:String in ["addedToStage", "enterFrame", "frameConstructed", "render"]) {
      addEventListener(type, report);
    }
    offStage.addEventListener("exitFrame", report);
    loaderInfo.addEventListener("init", report);
    loaderInfo.addEventListener("complete", report);
    addFrameScript(0, function ():void { trace("script 1"); }, 1, function ():void { stage.invalidate(); });
    for each (var delay:int in [99, 100, 200]) setTimeout(trace, delay, "timer", delay);
  }

  private function report(event:Event):void { trace(event.type, currentFrame); }
}
}
