package flash.geom {
  // A subclass may override any public member, so shared work goes through private ones.
  public class Rectangle {
    public var x:Number;
    public var y:Number;
    public var width:Number;
    public var height:Number;

    public function Rectangle(x:Number = 0, y:Number = 0, width:Number = 0, height:Number = 0) {
      assign(x, y, width, height);
    }

    // Setting an edge or a corner leaves the opposite one where it is.

    public function get left():Number {
      return x;
    }

    public function set left(value:Number):void {
      moveCorner(value, y, x - value, 0);
    }

    public function get top():Number {
      return y;
    }

    public function set top(value:Number):void {
      moveCorner(x, value, 0, y - value);
    }

    public function get right():Number {
      return x + width;
    }

    public function set right(value:Number):void {
      width = value - x;
    }

    public function get bottom():Number {
      return y + height;
    }

    public function set bottom(value:Number):void {
      height = value - y;
    }

    public function get topLeft():Point {
      return new Point(x, y);
    }

    public function set topLeft(value:Point):void {
      moveCorner(value.x, value.y, x - value.x, y - value.y);
    }

    public function get bottomRight():Point {
      return new Point(right, bottom);
    }

    public function set bottomRight(value:Point):void {
      assign(x, y, value.x - x, value.y - y);
    }

    public function get size():Point {
      return new Point(width, height);
    }

    public function set size(value:Point):void {
      assign(x, y, value.x, value.y);
    }

    public function isEmpty():Boolean {
      return width <= 0 || height <= 0;
    }

    public function setEmpty():void {
      assign(0, 0, 0, 0);
    }

    public function setTo(xa:Number, ya:Number, widtha:Number, heighta:Number):void {
      assign(xa, ya, widtha, heighta);
    }

    public function copyFrom(sourceRect:Rectangle):void {
      assign(sourceRect.x, sourceRect.y, sourceRect.width, sourceRect.height);
    }

    public function offset(dx:Number, dy:Number):void {
      moveCorner(x + dx, y + dy, 0, 0);
    }

    public function offsetPoint(point:Point):void {
      moveCorner(x + point.x, y + point.y, 0, 0);
    }

    public function inflate(dx:Number, dy:Number):void {
      moveCorner(x - dx, y - dy, 2 * dx, 2 * dy);
    }

    public function inflatePoint(point:Point):void {
      moveCorner(x - point.x, y - point.y, 2 * point.x, 2 * point.y);
    }

    public function contains(x:Number, y:Number):Boolean {
      return holds(x, y);
    }

    public function containsPoint(point:Point):Boolean {
      return holds(point.x, point.y);
    }

    public function containsRect(rect:Rectangle):Boolean {
      const farX:Number = rect.x + rect.width;
      const farY:Number = rect.y + rect.height;
      return holds(rect.x, rect.y) && x < farX && farX <= x + width && y < farY && farY <= y + height;
    }

    public function intersects(toIntersect:Rectangle):Boolean {
      return overlap(toIntersect) != null;
    }

    public function intersection(toIntersect:Rectangle):Rectangle {
      return overlap(toIntersect) || new Rectangle();
    }

    public function union(toUnion:Rectangle):Rectangle {
      if (isEmpty()) return toUnion.clone();
      return toUnion.isEmpty() ? clone() : combine(toUnion, Math.min, Math.max);
    }

    public function clone():Rectangle {
      return new Rectangle(x, y, width, height);
    }

    public function equals(toCompare:Rectangle):Boolean {
      return x == toCompare.x && y == toCompare.y && width == toCompare.width && height == toCompare.height;
    }

    public function toString():String {
      return "(x=" + x + ", y=" + y + ", w=" + width + ", h=" + height + ")";
    }

    private function assign(x:Number, y:Number, width:Number, height:Number):void {
      this.x = x;
      this.y = y;
      this.width = width;
      this.height = height;
    }

    private function moveCorner(newX:Number, newY:Number, widerBy:Number, tallerBy:Number):void {
      assign(newX, newY, width + widerBy, height + tallerBy);
    }

    private function holds(pointX:Number, pointY:Number):Boolean {
      return x <= pointX && pointX < x + width && y <= pointY && pointY < y + height;
    }

    // Null if the two have no area in common.
    private function overlap(other:Rectangle):Rectangle {
      if (isEmpty() || other.isEmpty()) return null;
      const common:Rectangle = combine(other, Math.max, Math.min);
      return common.isEmpty() ? null : common;
    }

    // `near` chooses between the left or top edges of the two, and `far` between the right or bottom ones.
    private function combine(other:Rectangle, near:Function, far:Function):Rectangle {
      const result:Rectangle = new Rectangle(near(x, other.x), near(y, other.y));
      result.right = far(x + width, other.x + other.width);
      result.bottom = far(y + height, other.y + other.height);
      return result;
    }
  }
}
