// Positions, sizes, transforms and hit tests of display objects, with Flash's rounding.
package {
import flash.display.*;
import flash.geom.*;
import flash.utils.setTimeout;

[SWF(width="550", height="400")]
public class Measures extends Sprite {
  public function Measures() {
    for each (var part:Function in [rounding, sizes, spaces, colors, depth, drawings, shapes, scrolling]) part();
  }

  private static function box(width:Number, height:Number):Sprite {
    var sprite:Sprite = new Sprite();
    sprite.graphics.beginFill(0);
    sprite.graphics.drawRect(0, 0, width, height);
    return sprite;
  }

  private function rounding():void {
    trace("-- rounding");
    var shape:Shape = new Shape();
    for each (var value:Number in [1.29, -1.29, NaN, Infinity, 2e8]) {
      shape.x = value;
      trace(shape.x);
    }
    shape.x = 0;
    shape.alpha = 0.3;
    shape.rotation = 270;
    trace(shape.alpha, shape.rotation);
    shape.rotation = 0;
    shape.scaleX = -0.1;
    trace(shape.scaleX, shape.transform.matrix.a);
    shape.transform.matrix = new Matrix(0, 2, -3, 0, 1.26, 0);
    trace(shape.scaleX, shape.scaleY, shape.rotation, shape.x);
  }

  private function sizes():void {
    trace("-- sizes");
    var sprite:Sprite = box(40, 10);
    sprite.width = 80;
    sprite.height = -1;
    trace(sprite.scaleX, sprite.scaleY, sprite.width, sprite.height);
    sprite.rotation = 90;
    trace(sprite.width, sprite.height);
    var empty:Sprite = new Sprite();
    empty.width = 5;
    trace(empty.scaleX, empty.width, empty.getBounds(null));
    var bitmap:Bitmap = new Bitmap(new BitmapData(3, 4));
    bitmap.bitmapData.dispose();
    trace(bitmap.width, bitmap.height);
  }

  private function spaces():void {
    trace("-- spaces");
    var outer:Sprite = new Sprite();
    var inner:DisplayObject = outer.addChild(box(10, 20));
    outer.x = 100;
    outer.scaleX = outer.scaleY = 2;
    inner.y = 5;
    trace(inner.localToGlobal(new Point(1, 1)), inner.globalToLocal(new Point(102, 12)), inner.mouseX, inner.mouseY);
    trace(inner.getBounds(outer), inner.getBounds(this), inner.transform.concatenatedMatrix);
    addChild(outer);
    inner.x = 0.2;
    trace(inner.transform.concatenatedMatrix, inner.transform.pixelBounds);
    trace(inner.hitTestObject(box(101, 11)), inner.hitTestObject(box(100, 11)), inner.hitTestObject(new Shape()));
    removeChild(outer);
  }

  private function colors():void {
    trace("-- colours");
    var outer:Sprite = new Sprite();
    var inner:DisplayObject = outer.addChild(new Shape());
    outer.transform.colorTransform = new ColorTransform(0.5, 1, 1, 0.5, 10);
    inner.transform.colorTransform = new ColorTransform(0.5, 0.1, 1, 1, 20.9);
    trace(inner.transform.concatenatedColorTransform);
    inner.transform = outer.transform;
    trace(inner.alpha);
  }

  private function depth():void {
    trace("-- depth");
    var sprite:Sprite = addChild(box(10, 10)) as Sprite;
    trace(sprite.z, sprite.transform.matrix3D, sprite.transform.perspectiveProjection);
    trace(transform.perspectiveProjection.projectionCenter, transform.perspectiveProjection.focalLength.toFixed(2),
          stage.transform.perspectiveProjection.focalLength.toFixed(2));
    sprite.x = 3;
    sprite.z = 7;
    trace(sprite.transform.matrix, sprite.transform.matrix3D.position);
    sprite.transform.matrix3D.appendTranslation(1, 2, 3);
    sprite.transform.matrix3D.prependRotation(30, Vector3D.Y_AXIS);
    trace(sprite.x, sprite.y, sprite.z, sprite.rotationY.toFixed(3), sprite.scaleX.toFixed(3));
    var local:Vector3D = sprite.globalToLocal3D(sprite.local3DToGlobal(new Vector3D(50, 60)));
    trace(Math.round(local.x), Math.round(local.y), sprite.transform.getRelativeMatrix3D(this).position);
    sprite.transform.matrix3D = null;
    trace(sprite.transform.matrix);
    removeChild(sprite);
  }

  private function drawings():void {
    trace("-- drawings");
    var shape:Shape = new Shape();
    var g:Graphics = shape.graphics;
    function report():void {
      trace(shape.getBounds(shape), shape.getRect(shape));
      g.clear();
    }
    g.moveTo(5, 5);
    report();
    g.lineStyle(4);
    g.lineTo(10, 0);
    report();
    g.curveTo(50, 100, 100, 0);
    report();
    g.cubicCurveTo(0, 100, 100, 100, 100, 0);
    report();
    g.drawCircle(10, 20, 7);
    report();
    g.drawRoundRect(0, 0, -30, 20, 100);
    report();
    g.drawPath(new <int>[1, 5, 9, 2], new <Number>[1, 2, 0, 0, 3, 4, 50, 50]);
    report();
    g.drawTriangles(new <Number>[0, 0, 10, 0, 0, 10, -9, -9], new <int>[0, 1, 2, 0, 3, 2], null, "negative");
    report();
    var path:GraphicsPath = new GraphicsPath();
    path.moveTo(1, 1);
    path.wideLineTo(5, 9);
    var stroke:GraphicsStroke = new GraphicsStroke(2);
    var unpainted:Shape = new Shape();
    unpainted.graphics.drawGraphicsData(null);
    unpainted.graphics.drawGraphicsData(new <IGraphicsData>[stroke, path]);
    trace("a stroke without a fill:", unpainted.width);
    stroke.fill = new GraphicsSolidFill();
    g.drawGraphicsData(new <IGraphicsData>[stroke, new GraphicsSolidFill(), path]);
    var copy:Shape = new Shape();
    copy.graphics.copyFrom(g);
    report();
    trace(copy.width);
    for each (var fault:Function in [function ():void { g.drawRect(0, 0, NaN, 1); },
                                     function ():void { g.drawCircle(0, 0, NaN); },
                                     function ():void { g.drawPath(new <int>[2], new <Number>[1]); },
                                     function ():void { g.beginGradientFill("conic", [], [], []); },
                                     function ():void { path.winding = "both"; },
                                     function ():void { g.readGraphicsData(); }]) {
      try {
        fault();
      } catch (e:Error) {
        trace(e);
      }
    }
  }

  private function shapes():void {
    trace("-- shapes");
    var ring:Sprite = new Sprite();
    ring.graphics.beginFill(0);
    ring.graphics.drawCircle(50, 50, 50);
    ring.graphics.drawCircle(50, 50, 20);
    trace(ring.hitTestPoint(50, 10, true));
    addChild(ring);
    trace(ring.hitTestPoint(50, 10, true), ring.hitTestPoint(50, 50, true), ring.hitTestPoint(5, 5, true),
          ring.hitTestPoint(5, 5));
    var cover:DisplayObject = addChild(box(60, 60));
    trace(getObjectsUnderPoint(new Point(50, 10)).indexOf(cover), getObjectsUnderPoint(new Point(50, 50)).length);
    trace(cover.hitTestPoint(0, 9, true), cover.hitTestPoint(9, 0, true), cover.hitTestPoint(60, 9, true),
          cover.hitTestPoint(9, 60, true));
    ring.mask = cover;
    trace(ring.hitTestPoint(50, 10, true), ring.hitTestPoint(90, 50, true));
    removeChildren();
  }

  private function scrolling():void {
    trace("-- scrolling");
    var pane:DisplayObject = addChild(box(100, 100));
    pane.scrollRect = new Rectangle(10, 20, 30, 40);
    function report():void {
      trace(pane.width, pane.getBounds(pane.parent), pane.localToGlobal(new Point()));
    }
    report();
    setTimeout(report, 1);
  }
}
}
