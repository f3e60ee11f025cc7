// Prints what its symbols hold.
package {
import flash.display.Sprite;

public class Assets extends Sprite {
  // Made before the later symbols are bound.
  private static const early:Data = new Data();

  public function Assets() {
    if (early.length > 0) {
      new Data().writeUTFBytes("changed");
      trace(early, new Data(), new MoreData(), new Data().position);
    } else {
      var picture:Picture = new Picture();
      trace(Pixels.describe(picture.bitmapData == null ? new Pixels() : picture.bitmapData));
    }
  }
}
}
