package {
  import flash.events.Event;
  import flash.events.EventDispatcher;
  import org.flexunit.runner.FlexUnitCore;
  import org.flexunit.runner.Request;

  public class OuterTest {
    [Test]
    public function runsTheFrameworkItself():void {
      new FlexUnitCore().run(Request.methods(OuterTest, ["fail"]));
      trace("FAILURES!!! Tests run: 1, 1 Failures:");
    }

    [Test]
    public function hasListenerThatThrows():void {
      const dispatcher:EventDispatcher = new EventDispatcher();
      dispatcher.addEventListener("x", function (event:Event):void { fail(); });
      dispatcher.dispatchEvent(new Event("x"));
    }

    public function fail():void { throw new Error("inner"); }
  }
}
