package flash.display {
  import flash.events.EventDispatcher;

  // Outside AIR, it is only the base of ContextMenuItem.
  public class NativeMenuItem extends EventDispatcher {
    private var _enabled:Boolean = true;

    public function get enabled():Boolean { return _enabled; }
    public function set enabled(value:Boolean):void { _enabled = value; }
  }
}
