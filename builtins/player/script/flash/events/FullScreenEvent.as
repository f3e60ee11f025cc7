package flash.events {
  public class FullScreenEvent extends ActivityEvent {
    public static const FULL_SCREEN:String = "fullScreen";
    public static const FULL_SCREEN_INTERACTIVE_ACCEPTED:String = "fullScreenInteractiveAccepted";

    private var _fullScreen:Boolean;
    private var _interactive:Boolean;

    public function FullScreenEvent(type:String, bubbles:Boolean = false, cancelable:Boolean = false,
                                    fullScreen:Boolean = false, interactive:Boolean = false) {
      super(type, bubbles, cancelable);
      _fullScreen = fullScreen;
      _interactive = interactive;
    }

    public function get fullScreen():Boolean { return _fullScreen; }
    public function get interactive():Boolean { return _interactive; }

    override public function clone():Event {
      return new FullScreenEvent(type, bubbles, cancelable, fullScreen, interactive);
    }

    override public function toString():String {
      return formatToString("FullScreenEvent", "type", "bubbles", "cancelable", "eventPhase", "fullScreen",
                            "interactive");
    }
  }
}
