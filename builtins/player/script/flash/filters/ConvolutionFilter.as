package flash.filters {
  import avm2.player.FilterLimits;
  import avm2.player.nonNull;
  import avm2.player.toFloat32;

  public class ConvolutionFilter extends BitmapFilter {
    private var columns:uint;
    private var rows:uint;
    private var entries:Array = [];
    private var _divisor:Number;
    private var _bias:Number;
    private var _preserveAlpha:Boolean;
    private var _clamp:Boolean;
    private var _color:uint;
    private var _alpha:Number;

    public function ConvolutionFilter(matrixX:Number = 0, matrixY:Number = 0, matrix:Array = null, divisor:Number = 1,
                                      bias:Number = 0, preserveAlpha:Boolean = true, clamp:Boolean = true,
                                      color:uint = 0, alpha:Number = 0) {
      this.matrixX = matrixX;
      this.matrixY = matrixY;
      if (matrix != null) this.matrix = matrix;
      this.divisor = divisor;
      this.bias = bias;
      this.preserveAlpha = preserveAlpha;
      this.clamp = clamp;
      this.color = color;
      this.alpha = alpha;
    }

    public function get matrixX():Number {
      return columns;
    }

    public function set matrixX(value:Number):void {
      columns = FilterLimits.clamp(int(value), 0, 15);
    }

    public function get matrixY():Number {
      return rows;
    }

    public function set matrixY(value:Number):void {
      rows = FilterLimits.clamp(int(value), 0, 15);
    }

    public function get matrix():Array {
      return FilterLimits.floats(entries, columns * rows);
    }

    public function set matrix(value:Array):void {
      entries = FilterLimits.floats(nonNull(value, "matrix"), Math.min(value.length, 15 * 15));
    }

    public function get divisor():Number {
      return _divisor;
    }

    public function set divisor(value:Number):void {
      _divisor = toFloat32(value);
    }

    public function get bias():Number {
      return _bias;
    }

    public function set bias(value:Number):void {
      _bias = toFloat32(value);
    }

    public function get preserveAlpha():Boolean {
      return _preserveAlpha;
    }

    public function set preserveAlpha(value:Boolean):void {
      _preserveAlpha = value;
    }

    public function get clamp():Boolean {
      return _clamp;
    }

    public function set clamp(value:Boolean):void {
      _clamp = value;
    }

    public function get color():uint {
      return _color;
    }

    public function set color(value:uint):void {
      _color = FilterLimits.color(value);
    }

    public function get alpha():Number {
      return _alpha;
    }

    public function set alpha(value:Number):void {
      _alpha = FilterLimits.alpha(value);
    }

    override public function clone():BitmapFilter {
      return new ConvolutionFilter(matrixX, matrixY, matrix, divisor, bias, preserveAlpha, clamp, color, alpha);
    }
  }
}
