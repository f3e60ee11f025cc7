// Exits as a success before the error of its listener has ended it.
package {
import flash.display.Sprite;
import flash.events.Event;
import flash.system.System;

public class Hasty extends Sprite {
  public function Hasty() {
    addEventListener("work", function ():void { throw new Error("listener"); });
    dispatchEvent(new Event("work"));
    System.exit(0);
  }
}
}
