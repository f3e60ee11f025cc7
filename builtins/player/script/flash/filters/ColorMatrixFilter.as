package flash.filters {
  import avm2.player.FilterLimits;
  import avm2.player.nonNull;

  public final class ColorMatrixFilter extends BitmapFilter {
    private var entries:Array = [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0];

    public function ColorMatrixFilter(matrix:Array = null) {
      if (matrix != null) this.matrix = matrix;
    }

    public function get matrix():Array {
      return entries.concat();
    }

    public function set matrix(value:Array):void {
      entries = FilterLimits.floats(nonNull(value, "matrix"), entries.length);
    }

    override public function clone():BitmapFilter {
      return new ColorMatrixFilter(matrix);
    }
  }
}
