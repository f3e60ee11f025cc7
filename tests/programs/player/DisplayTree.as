// The display tree: names, order, events, focus, the stage, and the classes that cannot be constructed.
package {
import flash.display.*;
import flash.events.Event;
import flash.events.FocusEvent;
import flash.filters.BlurFilter;
import flash.geom.Rectangle;
import flash.media.SoundTransform;
import flash.text.StaticText;

public class DisplayTree extends Sprite {
  public function DisplayTree() {
    for each (var part:Function in [names, order, changesByListeners, buttons, focus, settings, theStage, refusals]) {
      part();
      removeChildren();
    }
    deepTree();
  }

  private static function attempt(action:Function):void {
    try {
      action();
      trace("no error");
    } catch (e:Error) {
      trace(e);
    }
  }

  private static function named(name:String, ...types):Sprite {
    var sprite:Sprite = new Sprite();
    sprite.name = name;
    for each (var type:String in types) {
      sprite.addEventListener(type, function (event:Event):void { trace(event.type, event.target.name, "at", name); });
    }
    return sprite;
  }

  private function listChildren():void {
    var all:Array = [];
    for (var i:int = 0; i < numChildren; i++) all.push(getChildAt(i).name);
    trace(all);
  }

  private function names():void {
    trace("-- names");
    var first:Shape = new Shape();
    var second:Bitmap = new Bitmap();
    trace(second.name, first.name, name, stage.name);
    trace(first.root, addChild(first).root, stage.addChild(second).root, getChildByName("instance1") === first);
    stage.removeChild(second);
    attempt(function ():void { name = "other"; });
    attempt(function ():void { first.name = null; });
  }

  private function order():void {
    trace("-- order");
    for each (var letter:String in ["a", "b", "c", "d", "e"]) addChild(named(letter));
    setChildIndex(getChildAt(0), 4);
    listChildren();
    swapChildren(getChildByName("b"), getChildByName("e"));
    swapChildrenAt(1, 2);
    listChildren();
    addChild(getChildAt(0));
    removeChildren(1, 2);
    listChildren();
    removeChildren(9);
    attempt(function ():void { setChildIndex(getChildAt(0), 3); });
    attempt(function ():void { removeChildren(2, 1); });
    attempt(function ():void { swapChildren(getChildAt(0), new Shape()); });
    attempt(function ():void { addChild(stage); });
    listChildren();
  }

  private function changesByListeners():void {
    trace("-- changes by listeners");
    var outer:Sprite = named("outer", "addedToStage");
    var late:Sprite = named("late", "addedToStage");
    var dropper:Sprite = outer.addChild(named("dropper", "addedToStage")) as Sprite;
    var dropped:Sprite = outer.addChild(named("dropped", "addedToStage", "removedFromStage")) as Sprite;
    outer.addEventListener("addedToStage", function (event:Event):void { outer.addChild(late); });
    dropper.addEventListener("addedToStage", function (event:Event):void { outer.removeChild(dropped); });
    addChild(outer);

    var refuge:Sprite = named("refuge");
    var runaway:Sprite = addChild(named("runaway")) as Sprite;
    runaway.addEventListener("removed", function flee(event:Event):void {
      runaway.removeEventListener("removed", flee);
      refuge.addChild(runaway);
    });
    removeChild(runaway);
    trace(runaway.parent.name, numChildren);
  }

  private function buttons():void {
    trace("-- buttons");
    var up:Sprite = named("up", "added", "addedToStage", "removed");
    up.graphics.drawRect(0, 0, 30, 10);
    var over:DisplayObject = addChild(named("over"));
    var button:SimpleButton = new SimpleButton(up, over, up, up);
    addChild(button);
    trace(button.width, up.parent, up.stage, over.stage, button.tabEnabled, button.enabled, button.useHandCursor);
    attempt(function ():void { up.addChild(button); });
    button.upState = null;
    trace(button.width, button.downState.name);
    new WatchedButton(over);
  }

  private function focus():void {
    trace("-- focus");
    var report:Function = function (event:FocusEvent):void {
      trace(event.type, event.target.name, event.relatedObject ? event.relatedObject.name : null);
    };
    addEventListener("focusIn", report);
    addEventListener("focusOut", report);
    stage.focus = addChild(named("one")) as Sprite;
    stage.focus = stage.focus;
    stage.focus = addChild(named("two")) as Sprite;
    stage.focus.visible = false;
    trace(stage.focus);
  }

  private function settings():void {
    trace("-- settings");
    var sprite:Sprite = named("s", "tabIndexChange");
    trace(sprite.tabEnabled, sprite.tabIndex, sprite.focusRect, sprite.mouseChildren, sprite.blendMode, sprite.filters);
    sprite.buttonMode = true;
    sprite.tabIndex = 3;
    sprite.focusRect = "yes";
    sprite.opaqueBackground = 0xAA123456;
    sprite.soundTransform = new SoundTransform(0.259);
    sprite.scrollRect = new Rectangle(0.5, 1.5, 10.2, 10.2);
    trace(sprite.tabEnabled, sprite.focusRect, sprite.opaqueBackground.toString(16), sprite.soundTransform.volume,
          sprite.scrollRect, sprite.textSnapshot.charCount);

    var blur:BlurFilter = new BlurFilter(2, 3);
    sprite.filters = [blur];
    blur.blurX = sprite.filters[0].blurX = 9;
    trace(sprite.filters[0].blurX, sprite.cacheAsBitmap);

    var clip:MovieClip = sprite.addChild(new MovieClip()) as MovieClip;
    clip.play();
    var wasPlaying:Boolean = clip.isPlaying;
    sprite.stopAllMovieClips();
    trace(wasPlaying, clip.isPlaying, addChild(sprite).loaderInfo === loaderInfo, loaderInfo);

    var other:Sprite = new Sprite();
    sprite.mask = new Shape();
    other.mask = sprite.mask;
    trace(sprite.mask, other.mask);
    attempt(function ():void { sprite.filters = [1]; });
    attempt(function ():void { sprite.filters = [new NoFilter()]; });
    sprite.filters = [new OwnKernel()];
    trace(sprite.filters, sprite.filters[0].matrixX);
    attempt(function ():void { sprite.blendMode = "Add"; });
    attempt(function ():void { sprite.tabIndex = -2; });
    attempt(function ():void { new Bitmap(null, "sometimes"); });
  }

  private function theStage():void {
    trace("-- the stage");
    stage.align = "right, top";
    stage.quality = "8x8Linear";
    stage.quality = "superb";
    stage.scaleMode = "NOSCALE";
    stage.color = 0x12345678;
    stage.frameRate = 5000;
    stage.tabChildren = false;
    trace(stage.align, stage.quality, stage.scaleMode, stage.color.toString(16), stage.frameRate, stage.tabChildren,
          tabChildren, stage.x);
    attempt(function ():void { stage.x = 1; });
    attempt(function ():void { stage.scaleMode = "big"; });
    attempt(function ():void { stage.stage3Ds.length; });
  }

  private function refusals():void {
    trace("-- refusals");
    for each (var type:Class in [InteractiveObject, Stage, Graphics, MorphShape, StaticText, Direct, Indirect]) {
      attempt(function ():void { new type(); });
    }
    attempt(function ():void { new Direct(); });
  }

  private function deepTree():void {
    trace("-- a deep tree");
    var leaf:Sprite = new Sprite();
    leaf.graphics.drawRect(0, 0, 7, 7);
    var top:Sprite = leaf;
    for (var i:int = 0; i < 20000; i++) {
      top.x = 1;
      top = new Sprite().addChild(top).parent as Sprite;
    }
    trace(top.getBounds(top), top.contains(leaf), leaf.mouseX);
  }
}
}

import flash.display.DisplayObject;
import flash.display.DisplayObjectContainer;
import flash.display.SimpleButton;
import flash.filters.BitmapFilter;
import flash.filters.ConvolutionFilter;

class WatchedButton extends SimpleButton {
  public function WatchedButton(over:DisplayObject) {
    super(null, over);
  }
  override public function set overState(state:DisplayObject):void {
    trace("overState becomes", state.name);
  }
}

class NoFilter extends BitmapFilter {}

class OwnKernel extends ConvolutionFilter {
  public function OwnKernel() {
    super(3, 3);
  }
  override public function clone():BitmapFilter {
    throw new Error("never");
  }
}

class Direct extends DisplayObjectContainer {
  public function Direct() {
    trace("never");
    super();
  }
}

class Indirect extends Direct {}
