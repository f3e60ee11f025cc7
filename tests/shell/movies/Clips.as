// Makes clips from a symbol, and in the end trips over the art that is missing from them.
package {
import flash.display.Sprite;
import flash.utils.setTimeout;

public class Clips extends Sprite {
  public function Clips() {
    var inner:Walker = named("inner");
    addChild(named("outer"));
    Walker(getChildAt(0)).addChild(inner);
    named("orphan");
    setTimeout(function ():void {
      trace(inner.currentFrame);
      inner.foot.x = 1;
    }, 1000);
  }

  private function named(name:String):Walker {
    var walker:Walker = new Walker();
    walker.name = name;
    return walker;
  }
}
}
