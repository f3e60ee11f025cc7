package {
import flash.display.Sprite;
import flash.utils.getTimer;
import flash.utils.setInterval;

public class Endless extends Sprite {
  private static const HOUR:int = 3600 * 1000;

  public function Endless() {
    setInterval(function ():void { trace(int(getTimer() / HOUR)); }, HOUR);
  }
}
}
