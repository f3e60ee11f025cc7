package {
import flash.display.Sprite;

public class Last extends Sprite {
  public function Last() { throw new Error("last"); }
}
}
