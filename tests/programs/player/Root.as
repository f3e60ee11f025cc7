// The document class is on the stage from the start, and events travel through the display list.
package {
import flash.display.DisplayObject;
import flash.display.MovieClip;
import flash.display.Sprite;
import flash.display.StageAlign;
import flash.events.Event;
import flash.system.Capabilities;
import flash.system.System;

public class Root extends MovieClip {
  private var frames:int;

  public function Root() {
    stage.align = StageAlign.TOP_LEFT;
    trace(parent === stage, root === this, stage.align, stage.stageWidth, stage.numChildren, Capabilities.playerType);
    addEventListener(Event.ADDED_TO_STAGE, report);
    addEventListener(Event.ENTER_FRAME, enterFrame);
    addFrameScript(0, firstFrame, 1, function ():void { trace("never"); });
  }

  private function report(event:Event):void {
    trace(event.type, event.target.name, event.currentTarget.name, event.eventPhase);
  }

  private function named(name:String):Sprite {
    var sprite:Sprite = new Sprite();
    sprite.name = name;
    for each (var type:String in [Event.ADDED, Event.ADDED_TO_STAGE, Event.REMOVED, Event.REMOVED_FROM_STAGE, "ping"]) {
      sprite.addEventListener(type, report);
    }
    return sprite;
  }

  private function attempt(action:Function, ...args):void {
    try {
      action.apply(null, args);
    } catch (e:Error) {
      trace(e);
    }
  }

  private function firstFrame():void {
    var outer:Sprite = named("outer");
    var inner:Sprite = named("inner");
    outer.addChild(inner);
    trace(inner.stage, inner.root, outer.contains(inner), outer.getChildByName("inner") === inner);
    addChild(outer);
    addEventListener("ping", report, true);
    inner.dispatchEvent(new Event("ping", true));
    addChildAt(inner, 0);
    trace(numChildren, outer.numChildren, getChildIndex(outer), removeChildAt(1).name);

    attempt(addChild, this);
    attempt(inner.addChild, this);
    attempt(removeChild, outer);
    attempt(getChildAt, 1);
    attempt(function ():void { new DisplayObject(); });
  }

  private function enterFrame(event:Event):void {
    trace("frame", ++frames, currentFrame, System.totalMemory > 0);
    if (frames == 2) removeEventListener(Event.ENTER_FRAME, enterFrame);
  }
}
}
