package flash.media {
  public final class SoundTransform {
    private var _volume:Number;
    private var _leftToLeft:Number;
    private var _leftToRight:Number;
    private var _rightToLeft:Number;
    private var _rightToRight:Number;

    public function SoundTransform(vol:Number = 1, panning:Number = 0) {
      _volume = vol;
      pan = panning;
    }

    public function get volume():Number { return _volume; }
    public function set volume(value:Number):void { _volume = value; }
    public function get leftToLeft():Number { return _leftToLeft; }
    public function set leftToLeft(value:Number):void { _leftToLeft = value; }
    public function get leftToRight():Number { return _leftToRight; }
    public function set leftToRight(value:Number):void { _leftToRight = value; }
    public function get rightToLeft():Number { return _rightToLeft; }
    public function set rightToLeft(value:Number):void { _rightToLeft = value; }
    public function get rightToRight():Number { return _rightToRight; }
    public function set rightToRight(value:Number):void { _rightToRight = value; }

    // Panning moves power, the square of a gain, between the sides. Once the channels are mixed, it has no meaning.
    public function get pan():Number {
      const isMixed:Boolean = _leftToRight != 0 || _rightToLeft != 0;
      return isMixed ? 0 : 1 - _leftToLeft * _leftToLeft;
    }

    public function set pan(value:Number):void {
      _leftToRight = _rightToLeft = 0;
      _leftToLeft = Math.sqrt(1 - value);
      _rightToRight = Math.sqrt(1 + value);
    }
  }
}
