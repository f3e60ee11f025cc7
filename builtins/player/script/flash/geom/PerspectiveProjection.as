package flash.geom {
  import avm2.player.nonNull;
  import avm2.player.toFloat32;

  // The field of view and the focal length are one setting, given the width of the view.
  public class PerspectiveProjection {
    internal var halfWidth:Number = 250;  // A display object's projection gets that of the stage.

    private var degrees:Number = 55;
    private var center:Point = new Point(250, 250);

    public function PerspectiveProjection() {}

    public function get fieldOfView():Number {
      return degrees;
    }

    public function set fieldOfView(fieldOfViewAngleInDegrees:Number):void {
      if (fieldOfViewAngleInDegrees <= 0 || fieldOfViewAngleInDegrees >= 180) Error.throwError(ArgumentError, 2182);
      degrees = fieldOfViewAngleInDegrees;
    }

    public function get focalLength():Number {
      return distance;
    }

    public function set focalLength(value:Number):void {
      if (value <= 0) Error.throwError(ArgumentError, 2186, value);
      degrees = 2 * Math.atan(halfWidth / value) / (Math.PI / 180);
    }

    public function get projectionCenter():Point {
      return center.clone();
    }

    public function set projectionCenter(p:Point):* {
      center.copyFrom(nonNull(p, "point"));
    }

    public function toMatrix3D():Matrix3D {
      return new Matrix3D(new <Number>[distance, 0, 0, 0, 0, distance, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0]);
    }

    private function get distance():Number {
      return toFloat32(halfWidth * toFloat32(1 / Math.tan(degrees * Math.PI / 360)));
    }
  }
}
