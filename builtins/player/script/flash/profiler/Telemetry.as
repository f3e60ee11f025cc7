package flash.profiler {
  import flash.utils.getTimer;

  // No profiler is ever connected, so metrics go nowhere and commands never come.
  public final class Telemetry {
    private static const commands:Array = [];

    public static function get spanMarker():Number { return getTimer(); }
    public static function get connected():Boolean { return false; }

    public static function sendMetric(metric:String, value:*):void {}
    public static function sendSpanMetric(metric:String, startSpanMarker:Number, value:* = null):void {}

    public static function registerCommandHandler(commandName:String, handler:Function):Boolean {
      return commands.indexOf(commandName) < 0 && commands.push(commandName) > 0;
    }

    public static function unregisterCommandHandler(commandName:String):Boolean {
      const index:int = commands.indexOf(commandName);
      if (index >= 0) commands.splice(index, 1);
      return index >= 0;
    }
  }
}
