// Points, rectangles and the transforms of the plane, of colour and of space.
import flash.geom.*;

function attempt(action:Function):void {
  try {
    action();
  } catch (error:Error) {
    trace(error);
  }
}

function near(values:*):String {
  var text:Array = [];
  for each (var value:Number in values) text.push(Math.round(value * 1e4) / 1e4);
  return text.join(" ");
}

function parts(v:Vector3D):String {
  return near([v.x, v.y, v.z, v.w]);
}

function points():void {
  var point:Point = new Point(3, 4);
  trace(point.length, Point.distance(point, new Point(3, 1)), Point.interpolate(point, new Point(), 0.25));
  point.normalize(10);
  trace(point, point.add(point).subtract(new Point(1, 1)), Point.polar(2, 0), point.equals(point.clone()));
  point.setTo(0, 0);
  point.normalize(1);
  trace(point, new Point(NaN).equals(new Point(NaN)));
  attempt(function ():void { point.add(null); });
}

function rectangles():void {
  var box:Rectangle = new Rectangle(1, 2, 10, 20);
  box.left = 0;
  box.bottom = 12;
  trace(box, box.topLeft, box.bottomRight, box.size);
  trace(box.contains(0, 2), box.contains(11, 2), box.containsRect(box), box.containsRect(new Rectangle(0, 2, 0, 0)));
  trace(box.intersection(new Rectangle(5, 5, 20, 2)), box.intersection(new Rectangle(11, 2, 5, 5)));
  trace(box.union(new Rectangle(-1, 0, 1, 1)), box.union(new Rectangle(99, 99, 0, 5)));
  trace(box.intersects(new Rectangle(NaN, 3, 1, 1)), new Rectangle(0, 0, -1, 1).isEmpty());
  box.inflate(1, 2);
  box.offsetPoint(new Point(1, 1));
  trace(box);
}

function matrices():void {
  var matrix:Matrix = new Matrix(1, 2, 3, 4, 5, 6);
  matrix.concat(new Matrix(0, 1, -1, 0, 10, 20));
  trace(matrix, matrix.transformPoint(new Point(1, 1)), matrix.deltaTransformPoint(new Point(1, 1)));
  matrix.invert();
  trace(matrix);
  for each (matrix in [new Matrix(1, 2, 2, 4, 5, 6), new Matrix(0, 0, 0, 2, 1, 1)]) {
    matrix.invert();
    trace("singular", matrix);
  }
  matrix.createGradientBox(1638.4, 819.2, 0, 1, 2);
  trace(matrix);
  matrix.identity();
  matrix.copyColumnFrom(0, new Vector3D(7, 8, 9));
  trace(matrix);

  var tint:ColorTransform = new ColorTransform(0.5, 1, 1, 1, 10);
  tint.concat(new ColorTransform(0.5, 2, 1, 1, 100, 1));
  trace(tint, tint.color.toString(16));
  tint.color = 0xFF102030;
  trace(tint);
}

function vectors():void {
  var vector:Vector3D = new Vector3D(2, 3, 6, 9);
  trace(vector.normalize(), parts(vector), parts(Vector3D.X_AXIS.crossProduct(Vector3D.Y_AXIS)));
  trace(Vector3D.angleBetween(Vector3D.X_AXIS, Vector3D.Z_AXIS), new Vector3D().normalize());
  trace(vector.nearEquals(vector.clone(), 1), vector.nearEquals(vector.clone(), 1, true));
}

function space():void {
  var matrix:Matrix3D = new Matrix3D();
  matrix.appendScale(2, 3, 0.1);
  trace(matrix.rawData);
  matrix.appendRotation(90, new Vector3D(0, 0, 5), new Vector3D(1, 0, 0));
  matrix.prependTranslation(1, 0, 0);
  trace(near(matrix.rawData), "|", near([matrix.determinant]), "|", parts(matrix.transformVector(new Vector3D(1, 1))));
  var undone:Matrix3D = matrix.clone();
  trace(undone.invert());
  undone.append(matrix);
  trace(near(undone.rawData), new Matrix3D(new Vector.<Number>(16)).invert());

  var row:Vector3D = new Vector3D();
  matrix.copyRowTo(0, row);
  var raw:Vector.<Number> = new <Number>[7];
  matrix.copyRawDataTo(raw, 1, true);
  trace(parts(row), "|", near(raw));
  attempt(function ():void { matrix.copyRowTo(4, row); });
  attempt(function ():void { matrix.copyRawDataFrom(raw, 2); });
  attempt(function ():void { matrix.append(null); });
  attempt(function ():void { matrix.decompose("sideways"); });
}

function compositions():void {
  // A usual turn, a quarter turn about y, and a half turn about each axis.
  var turns:Array = [[10, 20, 30], [10, 90, 0], [180, 0, 0], [0, 180, 0], [0, 0, 180]];
  for each (var turn:Array in turns) {
    var matrix:Matrix3D = new Matrix3D();
    matrix.appendScale(2, 3, -4);
    matrix.appendRotation(turn[0], Vector3D.X_AXIS);
    matrix.appendRotation(turn[1], Vector3D.Y_AXIS);
    matrix.appendRotation(turn[2], Vector3D.Z_AXIS);
    matrix.appendTranslation(5, 6, 7);
    var results:Array = [];
    for each (var style:String in ["eulerAngles", "axisAngle", "quaternion"]) {
      var again:Matrix3D = new Matrix3D();
      again.recompose(matrix.decompose(style), style);
      results.push(near(again.rawData) == near(matrix.rawData));
    }
    trace(turn, results, parts(matrix.decompose("axisAngle")[1]), "|", parts(matrix.decompose()[2]));
  }
  trace(matrix.recompose(new <Vector3D>[new Vector3D(), null, new Vector3D()]));

  var goal:Matrix3D = new Matrix3D();
  goal.appendRotation(90, Vector3D.Z_AXIS);
  goal.appendTranslation(10, 0, 0);
  trace(near(Matrix3D.interpolate(new Matrix3D(), goal, 0.5).rawData));
  goal.pointAt(new Vector3D(13, 0, 4), Vector3D.Z_AXIS, new Vector3D(0, -1, 0));
  trace(near(goal.rawData));
}

function projections():void {
  var view:PerspectiveProjection = new PerspectiveProjection();
  trace(view.fieldOfView, view.focalLength, view.projectionCenter);
  view.focalLength = 250;
  trace(view.fieldOfView, view.toMatrix3D().rawData);
  attempt(function ():void { view.fieldOfView = 180; });
  attempt(function ():void { view.focalLength = -1; });
  var flat:Vector.<Number> = new <Number>[];
  var uvts:Vector.<Number> = new <Number>[];
  Utils3D.projectVectors(view.toMatrix3D(), new <Number>[1, 2, 500], flat, uvts);
  trace(flat, uvts, parts(Utils3D.projectVector(view.toMatrix3D(), new Vector3D(1, 2, 500))));
  attempt(function ():void { new Utils3D(); });
}

points();
rectangles();
matrices();
vectors();
space();
compositions();
projections();
