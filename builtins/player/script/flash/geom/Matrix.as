package flash.geom {
  // Takes (x, y) to (a x + c y + tx, b x + d y + ty).
  public class Matrix {
    public var a:Number;
    public var b:Number;
    public var c:Number;
    public var d:Number;
    public var tx:Number;
    public var ty:Number;

    public function Matrix(a:Number = 1, b:Number = 0, c:Number = 0, d:Number = 1, tx:Number = 0, ty:Number = 0) {
      assign(a, b, c, d, tx, ty);
    }

    public function identity():void {
      assign(1, 0, 0, 1, 0, 0);
    }

    public function setTo(aa:Number, ba:Number, ca:Number, da:Number, txa:Number, tya:Number):void {
      assign(aa, ba, ca, da, txa, tya);
    }

    public function copyFrom(sourceMatrix:Matrix):void {
      const m:Matrix = sourceMatrix;
      assign(m.a, m.b, m.c, m.d, m.tx, m.ty);
    }

    public function createBox(scaleX:Number, scaleY:Number, rotation:Number = 0, tx:Number = 0, ty:Number = 0):void {
      const cos:Number = Math.cos(rotation);
      const sin:Number = Math.sin(rotation);
      assign(scaleX * cos, scaleY * sin, scaleX * -sin, scaleY * cos, tx, ty);
    }

    public function createGradientBox(width:Number, height:Number, rotation:Number = 0, tx:Number = 0,
                                      ty:Number = 0):void {
      // A gradient is defined on a square of 32768 twips around the origin.
      const side:Number = 1638.4;
      createBox(width / side, height / side, rotation, tx + width / 2, ty + height / 2);
    }

    public function translate(dx:Number, dy:Number):void {
      tx += dx;
      ty += dy;
    }

    public function scale(sx:Number, sy:Number):void {
      assign(a * sx, b * sy, c * sx, d * sy, tx * sx, ty * sy);
    }

    public function rotate(angle:Number):void {
      const cos:Number = Math.cos(angle);
      const sin:Number = Math.sin(angle);
      assign(a * cos - b * sin, a * sin + b * cos,
             c * cos - d * sin, c * sin + d * cos,
             tx * cos - ty * sin, tx * sin + ty * cos);
    }

    // Here and in invert(), a matrix that only scales and moves is a case of its own in Flash. It shows when an entry
    // is zero or not finite.
    public function concat(m:Matrix):void {
      if (m.isUpright && isUpright) {
        assign(a * m.a, 0, 0, d * m.d, tx * m.a + m.tx, ty * m.d + m.ty);
      } else {
        assign(a * m.a + b * m.c, a * m.b + b * m.d,
               c * m.a + d * m.c, c * m.b + d * m.d,
               tx * m.a + m.tx + ty * m.c, ty * m.d + m.ty + tx * m.b);
      }
    }

    public function invert():void {
      const determinant:Number = a * d - b * c;
      if (isUpright) {
        assign(1 / a, 0, 0, 1 / d, -(1 / a) * tx, -(1 / d) * ty);
      } else if (determinant == 0) {
        identity();
      } else {
        const factor:Number = 1 / determinant;
        assign(d * factor, -b * factor, -c * factor, a * factor, tx, ty);
        assign(a, b, c, d, -(a * tx + c * ty), -(b * tx + d * ty));
      }
    }

    public function transformPoint(point:Point):Point {
      return new Point(a * point.x + c * point.y + tx, b * point.x + d * point.y + ty);
    }

    public function deltaTransformPoint(point:Point):Point {
      return new Point(a * point.x + c * point.y, b * point.x + d * point.y);
    }

    public function copyRowTo(row:uint, vector3D:Vector3D):void {
      if (row == 0) fill(vector3D, a, c, tx);
      if (row == 1) fill(vector3D, b, d, ty);
      if (row == 2) fill(vector3D, 0, 0, 1);
    }

    public function copyColumnTo(column:uint, vector3D:Vector3D):void {
      if (column == 0) fill(vector3D, a, b, 0);
      if (column == 1) fill(vector3D, c, d, 0);
      if (column == 2) fill(vector3D, tx, ty, 1);
    }

    public function copyRowFrom(row:uint, vector3D:Vector3D):void {
      assignRow(row, vector3D);
    }

    // In Flash this too writes a row.
    public function copyColumnFrom(column:uint, vector3D:Vector3D):void {
      assignRow(column, vector3D);
    }

    public function clone():Matrix {
      return new Matrix(a, b, c, d, tx, ty);
    }

    public function toString():String {
      return "(a=" + a + ", b=" + b + ", c=" + c + ", d=" + d + ", tx=" + tx + ", ty=" + ty + ")";
    }

    private function get isUpright():Boolean {
      return b == 0 && c == 0;
    }

    private function assign(a:Number, b:Number, c:Number, d:Number, tx:Number, ty:Number):void {
      this.a = a;
      this.b = b;
      this.c = c;
      this.d = d;
      this.tx = tx;
      this.ty = ty;
    }

    private function assignRow(row:uint, entries:Vector3D):void {
      if (row == 0) assign(entries.x, b, entries.y, d, entries.z, ty);
      if (row == 1) assign(a, entries.x, c, entries.y, tx, entries.z);
    }

    private static function fill(vector:Vector3D, x:Number, y:Number, z:Number):void {
      vector.x = x;
      vector.y = y;
      vector.z = z;
    }
  }
}
