package flash.events {
  public class UncaughtErrorEvents extends EventDispatcher {}
}
