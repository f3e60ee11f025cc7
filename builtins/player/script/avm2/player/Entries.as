package avm2.player {
  import flash.geom.Vector3D;

  // Arithmetic on matrices of 4 by 4, given as their 16 entries, column by column. Each result is a new vector.
  public final class Entries {
    public static function ofScale(x:Number, y:Number, z:Number):Vector.<Number> {
      return new <Number>[x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];
    }

    public static function ofMove(x:Number, y:Number, z:Number):Vector.<Number> {
      return new <Number>[1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
    }

    // `basis` is where the three axes go.
    public static function ofBasis(basis:Vector.<Vector3D>, origin:Vector3D):Vector.<Number> {
      const entries:Vector.<Number> = new <Number>[];
      for each (var axis:Vector3D in basis) entries.push(axis.x, axis.y, axis.z, 0);
      entries.push(origin.x, origin.y, origin.z, 1);
      return entries;
    }

    public static function basisOf(m:Vector.<Number>):Vector.<Vector3D> {
      return new <Vector3D>[new Vector3D(m[0], m[1], m[2]), new Vector3D(m[4], m[5], m[6]),
                            new Vector3D(m[8], m[9], m[10])];
    }

    // With w = 1 it is a point, and with w = 0 a direction.
    public static function transform(m:Vector.<Number>, x:Number, y:Number, z:Number, w:Number):Vector3D {
      return new Vector3D(m[0] * x + m[4] * y + m[8] * z + m[12] * w, m[1] * x + m[5] * y + m[9] * z + m[13] * w,
                          m[2] * x + m[6] * y + m[10] * z + m[14] * w, m[3] * x + m[7] * y + m[11] * z + m[15] * w);
    }

    // The matrix that does `first` and then `second`.
    public static function product(first:Vector.<Number>, second:Vector.<Number>):Vector.<Number> {
      const result:Vector.<Number> = new Vector.<Number>(16);
      for (var i:int = 0; i < 16; ++i) {
        for (var k:int = 0; k < 4; ++k) result[i] += second[4 * k + (i & 3)] * first[(i & 12) + k];
      }
      return result;
    }

    public static function transposed(m:Vector.<Number>):Vector.<Number> {
      const result:Vector.<Number> = new Vector.<Number>(16);
      for (var i:int = 0; i < 16; ++i) result[i] = m[4 * (i & 3) + (i >> 2)];
      return result;
    }

    public static function determinant(m:Vector.<Number>):Number {
      var sum:Number = 0;
      for (var row:int = 0; row < 4; ++row) sum += m[row] * cofactor(m, row, 0);
      return sum;
    }

    // Null if there is none.
    public static function inverse(m:Vector.<Number>):Vector.<Number> {
      const divisor:Number = determinant(m);
      if (divisor == 0 || isNaN(divisor)) return null;
      const result:Vector.<Number> = new Vector.<Number>(16);
      for (var i:int = 0; i < 16; ++i) result[i] = cofactor(m, i >> 2, i & 3) / divisor;
      return result;
    }

    // Of the other three rows and columns, each taken in cyclic order.
    private static function cofactor(m:Vector.<Number>, row:int, column:int):Number {
      const a:int = 4 * ((column + 1) & 3), b:int = 4 * ((column + 2) & 3), c:int = 4 * ((column + 3) & 3);
      const i:int = (row + 1) & 3, j:int = (row + 2) & 3, k:int = (row + 3) & 3;
      const minor:Number = m[a + i] * (m[b + j] * m[c + k] - m[b + k] * m[c + j]) +
          m[a + j] * (m[b + k] * m[c + i] - m[b + i] * m[c + k]) +
          m[a + k] * (m[b + i] * m[c + j] - m[b + j] * m[c + i]);
      return (row + column) % 2 == 0 ? minor : -minor;
    }
  }
}
