// Has itself unloaded from its own interval.
package {
import flash.display.Sprite;
import flash.utils.setInterval;

public class Quitter extends Sprite {
  public function Quitter() {
    setInterval(function ():void {
      trace("quitting");
      loaderInfo.loader.unloadAndStop();
    }, 10);
  }
}
}
