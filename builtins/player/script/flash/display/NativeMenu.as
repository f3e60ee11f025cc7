package flash.display {
  import flash.events.EventDispatcher;

  // Outside AIR, it is only the base of ContextMenu.
  public class NativeMenu extends EventDispatcher {}
}
