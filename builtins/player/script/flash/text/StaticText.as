package flash.text {
  import flash.display.DisplayObject;

  // Only a timeline could place one.
  public final class StaticText extends DisplayObject {
    public function StaticText() {
      Error.throwError(ArgumentError, 2012, "StaticText$");
    }

    public function get text():String {
      return null;
    }
  }
}
