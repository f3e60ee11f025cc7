package flash.events {
  import avm2.player.stagePoint;

  public class PressAndTapGestureEvent extends GestureEvent {
    public static const GESTURE_PRESS_AND_TAP:String = "gesturePressAndTap";

    private var _tapLocalX:Number;
    private var _tapLocalY:Number;

    public function PressAndTapGestureEvent(type:String, bubbles:Boolean = true, cancelable:Boolean = false,
                                            phase:String = null, localX:Number = 0, localY:Number = 0,
                                            tapLocalX:Number = 0, tapLocalY:Number = 0, ctrlKey:Boolean = false,
                                            altKey:Boolean = false, shiftKey:Boolean = false) {
      super(type, bubbles, cancelable, phase, localX, localY, ctrlKey, altKey, shiftKey);
      this.tapLocalX = tapLocalX;
      this.tapLocalY = tapLocalY;
    }

    public function get tapLocalX():Number { return _tapLocalX; }
    public function set tapLocalX(value:Number):void { _tapLocalX = value; }
    public function get tapLocalY():Number { return _tapLocalY; }
    public function set tapLocalY(value:Number):void { _tapLocalY = value; }
    public function get tapStageX():Number { return stagePoint(this, tapLocalX, tapLocalY).x; }
    public function get tapStageY():Number { return stagePoint(this, tapLocalX, tapLocalY).y; }

    override public function clone():Event {
      return new PressAndTapGestureEvent(type, bubbles, cancelable, phase, localX, localY, tapLocalX, tapLocalY,
                                         ctrlKey, altKey, shiftKey);
    }

    override public function toString():String {
      return formatToString("PressAndTapGestureEvent", "type", "bubbles", "cancelable", "phase", "localX", "localY",
                            "tapLocalX", "tapLocalY", "ctrlKey", "altKey", "shiftKey");
    }
  }
}
