package flash.geom {
  import avm2.player.Entries;
  import avm2.player.Rotation;
  import avm2.player.nonNull;
  import avm2.player.toFloat32;

  // "Append" is to transform afterwards, and "prepend" beforehand.
  public class Matrix3D {
    // Column by column, each rounded to 32 bits. The vector is replaced, and never changed, so matrices can share one.
    private var current:Vector.<Number> = Entries.ofScale(1, 1, 1);

    public function Matrix3D(v:Vector.<Number> = null) {
      if (v != null && v.length == 16) store(v);
    }

    // As in Flash, it loses the scale, which also distorts the rotation.
    public static function interpolate(thisMat:Matrix3D, toMat:Matrix3D, percent:Number):Matrix3D {
      return new Matrix3D(Matrix3D(nonNull(thisMat, "thisMat")).towards(nonNull(toMat, "toMat"), percent));
    }

    public function interpolateTo(toMat:Matrix3D, percent:Number):void {
      store(towards(nonNull(toMat, "toMat"), percent));
    }

    public function get rawData():Vector.<Number> {
      return current.concat();
    }

    public function set rawData(v:Vector.<Number>):void {
      if (v != null && v.length == 16) store(v);
    }

    public function get position():Vector3D {
      return origin;
    }

    public function set position(pos:Vector3D):void {
      if (pos != null) writeLine(12, 1, new Vector3D(pos.x, pos.y, pos.z, current[15]));
    }

    public function get determinant():Number {
      return toFloat32(Entries.determinant(current));
    }

    public function identity():void {
      current = Entries.ofScale(1, 1, 1);
    }

    public function transpose():void {
      current = Entries.transposed(current);
    }

    public function invert():Boolean {
      const inverse:Vector.<Number> = Entries.inverse(current);
      if (inverse != null) store(inverse);
      return inverse != null;
    }

    public function append(lhs:Matrix3D):void {
      store(Entries.product(current, entriesOf(lhs, "lhs")));
    }

    public function prepend(rhs:Matrix3D):void {
      store(Entries.product(entriesOf(rhs, "rhs"), current));
    }

    // Flash takes the last row for (0, 0, 0, 1), whatever it is.
    public function appendTranslation(x:Number, y:Number, z:Number):void {
      writeLine(12, 1, new Vector3D(current[12] + toFloat32(x), current[13] + toFloat32(y), current[14] + toFloat32(z),
                                    current[15]));
    }

    public function prependTranslation(x:Number, y:Number, z:Number):void {
      store(Entries.product(rounded(Entries.ofMove(x, y, z)), current));
    }

    public function appendScale(xScale:Number, yScale:Number, zScale:Number):void {
      store(Entries.product(current, rounded(Entries.ofScale(xScale, yScale, zScale))));
    }

    public function prependScale(xScale:Number, yScale:Number, zScale:Number):void {
      store(Entries.product(rounded(Entries.ofScale(xScale, yScale, zScale)), current));
    }

    public function appendRotation(degrees:Number, axis:Vector3D, pivotPoint:Vector3D = null):void {
      store(Entries.product(current, turn(degrees, axis, pivotPoint)));
    }

    public function prependRotation(degrees:Number, axis:Vector3D, pivotPoint:Vector3D = null):void {
      store(Entries.product(turn(degrees, axis, pivotPoint), current));
    }

    public function transformVector(v:Vector3D):Vector3D {
      nonNull(v, "vector");
      return roundedVector(Entries.transform(current, v.x, v.y, v.z, 1));
    }

    public function deltaTransformVector(v:Vector3D):Vector3D {
      nonNull(v, "vector");
      return roundedVector(Entries.transform(current, v.x, v.y, v.z, 0));
    }

    // Unlike transformVector, it keeps 64 bits.
    public function transformVectors(vin:Vector.<Number>, vout:Vector.<Number>):void {
      const count:uint = nonNull(vin, "vin").length - vin.length % 3;
      if (nonNull(vout, "vout").length < count) vout.length = count;
      for (var i:uint = 0; i < count; i += 3) {
        var point:Vector3D = Entries.transform(current, vin[i], vin[i + 1], vin[i + 2], 1);
        vout[i] = point.x;
        vout[i + 1] = point.y;
        vout[i + 2] = point.z;
      }
    }

    // The translation, the rotation and the scale. A mirror image has a negative scale in z.
    public function decompose(orientationStyle:String = "eulerAngles"):Vector.<Vector3D> {
      checkStyle(orientationStyle);
      const basis:Vector.<Vector3D> = Entries.basisOf(current);
      const scale:Vector3D = takeScale(basis);
      var rotation:Vector3D =
          orientationStyle == "eulerAngles" ? Rotation.anglesOf(basis) : Rotation.quaternionOf(basis);
      if (orientationStyle == "axisAngle") rotation = Rotation.axisAndAngleOf(rotation);
      return new <Vector3D>[origin, roundedVector(rotation), roundedVector(scale)];
    }

    // False if a component is missing, which changes nothing, or if a scale is 0.
    public function recompose(components:Vector.<Vector3D>, orientationStyle:String = "eulerAngles"):Boolean {
      nonNull(components, "components");
      checkStyle(orientationStyle);
      if (components.length < 3 || components.slice(0, 3).indexOf(null) >= 0) return false;
      const scale:Vector3D = components[2];
      compose(components[0], basisIn(orientationStyle, components[1]), scale);
      return scale.x != 0 && scale.y != 0 && scale.z != 0;
    }

    // Turns the object so that its direction `at` points to `pos`, and its direction `up` to the top of the screen.
    public function pointAt(pos:Vector3D, at:Vector3D = null, up:Vector3D = null):void {
      const offset:Vector3D = nonNull(pos, "pos").subtract(origin);
      if (offset.length == 0) return;
      const own:Vector.<Vector3D> = Rotation.basisFacing(at || Vector3D.Y_AXIS, up || Vector3D.Z_AXIS);
      const wanted:Vector.<Vector3D> = Rotation.basisFacing(offset, new Vector3D(0, -1, 0));
      const rotation:Vector.<Number> = Entries.product(Entries.transposed(Entries.ofBasis(own, new Vector3D())),
                                                       Entries.ofBasis(wanted, new Vector3D()));
      compose(origin, Entries.basisOf(rotation), takeScale(Entries.basisOf(current)));
    }

    public function clone():Matrix3D {
      return new Matrix3D(current);
    }

    public function copyFrom(sourceMatrix3D:Matrix3D):void {
      current = entriesOf(sourceMatrix3D, "source");
    }

    public function copyToMatrix3D(dest:Matrix3D):void {
      Matrix3D(nonNull(dest, "dest")).current = current;
    }

    public function copyRawDataFrom(vector:Vector.<Number>, index:uint = 0, transpose:Boolean = false):void {
      if (nonNull(vector, "source").length < index + 16) Error.throwError(ArgumentError, 2004);
      const given:Vector.<Number> = vector.slice(index, index + 16);
      store(transpose ? Entries.transposed(given) : given);
    }

    public function copyRawDataTo(vector:Vector.<Number>, index:uint = 0, transpose:Boolean = false):void {
      if (index + 16 > int.MAX_VALUE) Error.throwError(ArgumentError, 2004);
      if (nonNull(vector, "dest").length < index + 16) vector.length = index + 16;
      const entries:Vector.<Number> = transpose ? Entries.transposed(current) : current;
      for (var i:uint = 0; i < 16; ++i) vector[index + i] = entries[i];
    }

    public function copyRowTo(row:uint, vector3D:Vector3D):void {
      readLine(checkedLine(row, vector3D), 4, vector3D);
    }

    public function copyColumnTo(column:uint, vector3D:Vector3D):void {
      readLine(4 * checkedLine(column, vector3D), 1, vector3D);
    }

    public function copyRowFrom(row:uint, vector3D:Vector3D):void {
      writeLine(checkedLine(row, vector3D), 4, vector3D);
    }

    public function copyColumnFrom(column:uint, vector3D:Vector3D):void {
      writeLine(4 * checkedLine(column, vector3D), 1, vector3D);
    }

    internal static function entriesOf(matrix:Matrix3D, parameter:String):Vector.<Number> {
      return Matrix3D(nonNull(matrix, parameter)).current;
    }

    private function store(entries:Vector.<Number>):void {
      current = rounded(entries);
    }

    private function get origin():Vector3D {
      return new Vector3D(current[12], current[13], current[14]);
    }

    // A line is a row or a column: four entries, `step` apart.
    private function readLine(first:uint, step:uint, line:Vector3D):void {
      line.x = current[first];
      line.y = current[first + step];
      line.z = current[first + 2 * step];
      line.w = current[first + 3 * step];
    }

    private function writeLine(first:uint, step:uint, line:Vector3D):void {
      const entries:Vector.<Number> = current.concat();
      entries[first] = line.x;
      entries[first + step] = line.y;
      entries[first + 2 * step] = line.z;
      entries[first + 3 * step] = line.w;
      store(entries);
    }

    private function compose(place:Vector3D, basis:Vector.<Vector3D>, scale:Vector3D):void {
      basis[0].scaleBy(scale.x);
      basis[1].scaleBy(scale.y);
      basis[2].scaleBy(scale.z);
      store(Entries.ofBasis(basis, place));
    }

    private function towards(goal:Matrix3D, share:Number):Vector.<Number> {
      const from:Vector3D = Rotation.quaternionOf(Entries.basisOf(current));
      const to:Vector3D = Rotation.quaternionOf(Entries.basisOf(goal.current));
      return Entries.ofBasis(Rotation.basisOf(Rotation.between(from, to, share)),
                             Rotation.mix(origin, 1 - share, goal.origin, share));
    }

    // Leaves the basis a pure rotation.
    private static function takeScale(basis:Vector.<Vector3D>):Vector3D {
      if (basis[0].crossProduct(basis[1]).dotProduct(basis[2]) >= 0) {
        return new Vector3D(basis[0].normalize(), basis[1].normalize(), basis[2].normalize());
      }
      basis[2].negate();
      return new Vector3D(basis[0].normalize(), basis[1].normalize(), -basis[2].normalize());
    }

    private static function basisIn(style:String, rotation:Vector3D):Vector.<Vector3D> {
      if (style == "eulerAngles") return Rotation.basisOfAngles(rotation);
      if (style == "axisAngle") return Rotation.basisOf(Rotation.quaternionAbout(rotation, rotation.w));
      if (Math.abs(Rotation.dot(rotation, rotation) - 1) > 0.001) Error.throwError(ArgumentError, 2004);
      return Rotation.basisOf(rotation);
    }

    private static function turn(degrees:Number, axis:Vector3D, pivot:Vector3D):Vector.<Number> {
      nonNull(axis, "axis");
      const direction:Vector3D = new Vector3D(axis.x, axis.y, axis.z);
      direction.normalize();
      const basis:Vector.<Vector3D> = Rotation.basisOf(Rotation.quaternionAbout(direction, degrees * Math.PI / 180));
      if (pivot == null) return rounded(Entries.ofBasis(basis, new Vector3D()));
      return rounded(Entries.product(Entries.ofMove(-pivot.x, -pivot.y, -pivot.z), Entries.ofBasis(basis, pivot)));
    }

    private static function checkStyle(style:String):void {
      nonNull(style, "orientationStyle");
      if (["eulerAngles", "axisAngle", "quaternion"].indexOf(style) < 0) Error.throwError(Error, 2187, style);
    }

    private static function checkedLine(index:uint, line:Vector3D):uint {
      nonNull(line, "vector3D");
      if (index > 3) Error.throwError(ArgumentError, 2004);
      return index;
    }

    private static function rounded(entries:Vector.<Number>):Vector.<Number> {
      const result:Vector.<Number> = new Vector.<Number>(16);
      for (var i:int = 0; i < 16; ++i) result[i] = toFloat32(entries[i]);
      return result;
    }

    private static function roundedVector(v:Vector3D):Vector3D {
      return new Vector3D(toFloat32(v.x), toFloat32(v.y), toFloat32(v.z), toFloat32(v.w));
    }
  }
}
