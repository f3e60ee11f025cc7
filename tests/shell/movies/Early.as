// Asks for its LoaderInfo before it has been constructed.
package {
import flash.display.LoaderInfo;
import flash.display.Sprite;

public class Early extends Sprite {
  private static var info:LoaderInfo;

  public static function ask():void { info = LoaderInfo.getLoaderInfoByDefinition(Early); }

  public function Early() { trace(info == loaderInfo, stage.numChildren); }
}
}
