package flash.geom {
  // `w` is a passenger: the arithmetic is on x, y and z.
  public class Vector3D {
    public static const X_AXIS:Vector3D = new Vector3D(1, 0, 0);
    public static const Y_AXIS:Vector3D = new Vector3D(0, 1, 0);
    public static const Z_AXIS:Vector3D = new Vector3D(0, 0, 1);

    public var x:Number;
    public var y:Number;
    public var z:Number;
    public var w:Number;

    public function Vector3D(x:Number = 0, y:Number = 0, z:Number = 0, w:Number = 0) {
      assign(x, y, z);
      this.w = w;
    }

    public static function angleBetween(a:Vector3D, b:Vector3D):Number {
      // Rounding can take the cosine of parallel vectors past 1.
      const cosine:Number = a.dot(b) / (a.length * b.length);
      return Math.acos(Math.max(-1, Math.min(cosine, 1)));
    }

    public static function distance(pt1:Vector3D, pt2:Vector3D):Number {
      return pt1.subtract(pt2).length;
    }

    public function get length():Number {
      return Math.sqrt(dot(this));
    }

    public function get lengthSquared():Number {
      return dot(this);
    }

    public function dotProduct(a:Vector3D):Number {
      return dot(a);
    }

    public function crossProduct(a:Vector3D):Vector3D {
      return new Vector3D(y * a.z - z * a.y, z * a.x - x * a.z, x * a.y - y * a.x, 1);
    }

    public function add(a:Vector3D):Vector3D {
      return new Vector3D(x + a.x, y + a.y, z + a.z);
    }

    public function subtract(a:Vector3D):Vector3D {
      return new Vector3D(x - a.x, y - a.y, z - a.z);
    }

    public function incrementBy(a:Vector3D):void {
      assign(x + a.x, y + a.y, z + a.z);
    }

    public function decrementBy(a:Vector3D):void {
      assign(x - a.x, y - a.y, z - a.z);
    }

    public function scaleBy(s:Number):void {
      multiply(s);
    }

    public function negate():void {
      multiply(-1);
    }

    public function project():void {
      multiply(1 / w);
    }

    // Returns the length that it had.
    public function normalize():Number {
      const former:Number = length;
      multiply(former == 0 ? 0 : 1 / former);
      return former;
    }

    public function setTo(xa:Number, ya:Number, za:Number):void {
      assign(xa, ya, za);
    }

    public function copyFrom(sourceVector3D:Vector3D):void {
      assign(sourceVector3D.x, sourceVector3D.y, sourceVector3D.z);
    }

    public function clone():Vector3D {
      return new Vector3D(x, y, z, w);
    }

    public function equals(toCompare:Vector3D, allFour:Boolean = false):Boolean {
      return x == toCompare.x && y == toCompare.y && z == toCompare.z && (!allFour || w == toCompare.w);
    }

    public function nearEquals(toCompare:Vector3D, tolerance:Number, allFour:Boolean = false):Boolean {
      const gap:Number = Math.max(Math.abs(x - toCompare.x), Math.abs(y - toCompare.y), Math.abs(z - toCompare.z));
      if (!(gap < tolerance)) return false;
      if (!allFour) return true;
      // Flash assigns where it means to subtract.
      w = toCompare.w;
      return Math.abs(w) < tolerance;
    }

    public function toString():String {
      return "Vector3D(" + x + ", " + y + ", " + z + ")";
    }

    private function assign(x:Number, y:Number, z:Number):void {
      this.x = x;
      this.y = y;
      this.z = z;
    }

    private function multiply(factor:Number):void {
      assign(x * factor, y * factor, z * factor);
    }

    private function dot(other:Vector3D):Number {
      return x * other.x + y * other.y + z * other.z;
    }
  }
}
