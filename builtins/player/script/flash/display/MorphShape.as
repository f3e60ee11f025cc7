package flash.display {
  // Only a timeline could place one.
  public final class MorphShape extends DisplayObject {
    public function MorphShape() {
      Error.throwError(ArgumentError, 2012, "MorphShape$");
    }
  }
}
