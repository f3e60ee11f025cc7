package avm2.player {
  import flash.geom.Vector3D;

  // The ways of writing a rotation in space. A basis is three vectors: where the x, y and z axes go. A quaternion is a
  // Vector3D of length 1, counting w.
  public final class Rotation {
    // About x, then y, then z, in radians.
    public static function basisOfAngles(angles:Vector3D):Vector.<Vector3D> {
      const cosX:Number = Math.cos(angles.x), cosY:Number = Math.cos(angles.y), cosZ:Number = Math.cos(angles.z);
      const sinX:Number = Math.sin(angles.x), sinY:Number = Math.sin(angles.y), sinZ:Number = Math.sin(angles.z);
      // Where y and z go before the turn about x, which mixes them.
      const y:Vector3D = new Vector3D(-sinZ, cosZ, 0);
      const z:Vector3D = new Vector3D(sinY * cosZ, sinY * sinZ, cosY);
      return new <Vector3D>[new Vector3D(cosY * cosZ, cosY * sinZ, -sinY), mix(y, cosX, z, sinX),
                            mix(y, -sinX, z, cosX)];
    }

    public static function anglesOf(basis:Vector.<Vector3D>):Vector3D {
      const x:Vector3D = basis[0], y:Vector3D = basis[1], z:Vector3D = basis[2];
      // After a quarter turn about y, the turns about x and z are about one line, and x gets both.
      const across:Number = Math.sqrt(x.x * x.x + x.y * x.y);
      if (across < 1e-6) return new Vector3D(Math.atan2(-z.y, y.y), Math.atan2(-x.z, across), 0);
      return new Vector3D(Math.atan2(y.z, z.z), Math.atan2(-x.z, across), Math.atan2(x.y, x.x));
    }

    public static function quaternionAbout(axis:Vector3D, radians:Number):Vector3D {
      const sin:Number = Math.sin(radians / 2);
      return new Vector3D(axis.x * sin, axis.y * sin, axis.z * sin, Math.cos(radians / 2));
    }

    // The axis, with the angle in w. No rotation has the axis (0, 0, 0).
    public static function axisAndAngleOf(quaternion:Vector3D):Vector3D {
      const axis:Vector3D = mix(quaternion, quaternion.w < 0 ? -1 : 1, quaternion, 0);
      axis.w = 2 * Math.atan2(axis.normalize(), axis.w);
      return axis;
    }

    public static function basisOf(q:Vector3D):Vector.<Vector3D> {
      const x:Number = q.x, y:Number = q.y, z:Number = q.z, w:Number = q.w;
      return new <Vector3D>[new Vector3D(1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)),
                            new Vector3D(2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)),
                            new Vector3D(2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y))];
    }

    // Each of the four candidates is the quaternion times one of its own parts, so one whose part is large is exact.
    public static function quaternionOf(basis:Vector.<Vector3D>):Vector3D {
      const x:Vector3D = basis[0], y:Vector3D = basis[1], z:Vector3D = basis[2];
      if (x.x + y.y + z.z > 0) return unit(new Vector3D(y.z - z.y, z.x - x.z, x.y - y.x, 1 + x.x + y.y + z.z));
      if (x.x > Math.max(y.y, z.z)) return unit(new Vector3D(1 + x.x - y.y - z.z, x.y + y.x, z.x + x.z, y.z - z.y));
      if (y.y > z.z) return unit(new Vector3D(x.y + y.x, 1 - x.x + y.y - z.z, y.z + z.y, z.x - x.z));
      return unit(new Vector3D(z.x + x.z, y.z + z.y, 1 - x.x - y.y + z.z, x.y - y.x));
    }

    // The quaternion that lies a share of the way from one to another, by the shorter turn.
    public static function between(from:Vector3D, to:Vector3D, share:Number):Vector3D {
      const cos:Number = dot(from, to);
      const side:Number = cos < 0 ? -1 : 1;
      const angle:Number = Math.acos(Math.min(cos * side, 1));
      if (angle == 0) return from;
      return unit(mix(from, Math.sin(angle * (1 - share)), to, side * Math.sin(angle * share)));
    }

    // The basis whose x is along `forward`, and whose y is as near to `up` as that allows.
    public static function basisFacing(forward:Vector3D, up:Vector3D):Vector.<Vector3D> {
      const x:Vector3D = forward.clone();
      x.normalize();
      var z:Vector3D = x.crossProduct(up);
      if (z.length == 0) z = x.crossProduct(Math.abs(x.z) < 0.5 ? Vector3D.Z_AXIS : Vector3D.X_AXIS);
      z.normalize();
      return new <Vector3D>[x, z.crossProduct(x), z];
    }

    public static function dot(a:Vector3D, b:Vector3D):Number {
      return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
    }

    public static function mix(a:Vector3D, ofA:Number, b:Vector3D, ofB:Number):Vector3D {
      return new Vector3D(a.x * ofA + b.x * ofB, a.y * ofA + b.y * ofB, a.z * ofA + b.z * ofB, a.w * ofA + b.w * ofB);
    }

    private static function unit(quaternion:Vector3D):Vector3D {
      return mix(quaternion, 1 / Math.sqrt(dot(quaternion, quaternion)), quaternion, 0);
    }
  }
}
