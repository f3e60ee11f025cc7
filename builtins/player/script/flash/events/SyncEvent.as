package flash.events {
  public class SyncEvent extends Event {
    public static const SYNC:String = "sync";

    private var _changeList:Array;

    public function SyncEvent(type:String, bubbles:Boolean = false, cancelable:Boolean = false,
                              changeList:Array = null) {
      super(type, bubbles, cancelable);
      _changeList = changeList;
    }

    public function get changeList():Array { return _changeList; }
    public function set changeList(value:Array):void { _changeList = value; }

    override public function clone():Event {
      return new SyncEvent(type, bubbles, cancelable, _changeList);
    }

    override public function toString():String {
      return formatToString("SyncEvent", "type", "bubbles", "cancelable", "eventPhase", "changeList");
    }
  }
}
