package flash.geom {
  import avm2.player.Entries;
  import avm2.player.nonNull;
  import avm2.player.toFloat32;

  public class Utils3D {
    public function Utils3D() {
      Error.throwError(ArgumentError, 2012, "Utils3D$");
    }

    // x, y and z are divided by w, which stays.
    public static function projectVector(m:Matrix3D, v:Vector3D):Vector3D {
      const matrix:Matrix3D = new Matrix3D(Matrix3D.entriesOf(m, "matrix"));
      const seen:Vector3D = matrix.transformVector(v);
      return new Vector3D(toFloat32(seen.x / seen.w), toFloat32(seen.y / seen.w), toFloat32(seen.z / seen.w), seen.w);
    }

    // For each x, y and z of `verts`, it gives `projectedVerts` an x and a y, and sets the t of `uvts`.
    public static function projectVectors(m:Matrix3D, verts:Vector.<Number>, projectedVerts:Vector.<Number>,
                                          uvts:Vector.<Number>):void {
      const entries:Vector.<Number> = Matrix3D.entriesOf(m, "matrix");
      const count:uint = nonNull(verts, "verts").length / 3;
      nonNull(projectedVerts, "projectedVerts");
      if (nonNull(uvts, "uvts").length < verts.length) uvts.length = verts.length;
      const wanted:uint = verts.length * 2 / 3;
      if (projectedVerts.length < wanted) projectedVerts.length = wanted;
      for (var i:uint = 0; i < count; ++i) {
        var seen:Vector3D = Entries.transform(entries, verts[3 * i], verts[3 * i + 1], verts[3 * i + 2], 1);
        projectedVerts[2 * i] = seen.x / seen.w;
        projectedVerts[2 * i + 1] = seen.y / seen.w;
        uvts[3 * i + 2] = 1 / seen.w;
      }
    }

    public static function pointTowards(percent:Number, mat:Matrix3D, pos:Vector3D, at:Vector3D = null,
                                        up:Vector3D = null):Matrix3D {
      const goal:Matrix3D = new Matrix3D(Matrix3D.entriesOf(mat, "mat"));
      goal.pointAt(pos, at || new Vector3D(0, 0, -1), up || new Vector3D(0, -1, 0));
      return Matrix3D.interpolate(mat, goal, percent);
    }
  }
}
