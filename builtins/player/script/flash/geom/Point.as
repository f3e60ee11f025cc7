package flash.geom {
  public class Point {
    public var x:Number;
    public var y:Number;

    public function Point(x:Number = 0, y:Number = 0) {
      this.x = x;
      this.y = y;
    }

    public static function distance(pt1:Point, pt2:Point):Number {
      return pt1.subtract(pt2).length;
    }

    // It goes from the second point, at 0, to the first, at 1.
    public static function interpolate(pt1:Point, pt2:Point, f:Number):Point {
      return new Point(pt2.x + (pt1.x - pt2.x) * f, pt2.y + (pt1.y - pt2.y) * f);
    }

    public static function polar(len:Number, angle:Number):Point {
      return new Point(Math.cos(angle) * len, Math.sin(angle) * len);
    }

    public function get length():Number {
      return Math.sqrt(x * x + y * y);
    }

    public function add(v:Point):Point {
      return new Point(x + v.x, y + v.y);
    }

    public function subtract(v:Point):Point {
      return new Point(x - v.x, y - v.y);
    }

    public function offset(dx:Number, dy:Number):void {
      x += dx;
      y += dy;
    }

    public function normalize(thickness:Number):void {
      const present:Number = length;
      if (!(present > 0)) return;
      x *= thickness / present;
      y *= thickness / present;
    }

    public function setTo(xa:Number, ya:Number):void {
      x = xa;
      y = ya;
    }

    public function copyFrom(sourcePoint:Point):void {
      x = sourcePoint.x;
      y = sourcePoint.y;
    }

    public function clone():Point {
      return new Point(x, y);
    }

    public function equals(toCompare:Point):Boolean {
      return x == toCompare.x && y == toCompare.y;
    }

    public function toString():String {
      return "(x=" + x + ", y=" + y + ")";
    }
  }
}
