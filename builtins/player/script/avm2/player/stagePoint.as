package avm2.player {
  import flash.display.DisplayObject;
  import flash.events.Event;
  import flash.geom.Point;

  // Where a point of an event's target lies on the stage, as the target stands now.
  public function stagePoint(event:Event, localX:Number, localY:Number):Point {
    if (isNaN(localX) || isNaN(localY)) return new Point(NaN, NaN);
    const target:DisplayObject = event.target as DisplayObject;
    return target == null ? new Point() : target.localToGlobal(new Point(localX, localY));
  }
}
