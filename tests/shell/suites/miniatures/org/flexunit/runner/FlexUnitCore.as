package org.flexunit.runner {
  import flash.events.Event;
  import flash.events.EventDispatcher;
  import flash.utils.describeType;
  import flash.utils.getQualifiedClassName;
  import org.flexunit.runner.notification.RunNotifier;

  public class FlexUnitCore extends EventDispatcher {
    private const notifier:RunNotifier = new RunNotifier();

    public function run(...requests):void {
      notifier.fireTestRunStarted(null);
      for each (var request:Object in requests) {
        const type:Class = request as Class || request.type;
        for each (var name:String in request is Class ? testsOf(type) : request.names) runTest(type, name);
      }
      notifier.fireTestRunFinished(null);
      dispatchEvent(new Event("testsComplete"));
    }

    private function testsOf(type:Class):Array {
      const names:Array = [];
      for each (var method:XML in describeType(type).factory.method) {
        if (method.metadata.(@name == "Test").length() > 0) names.push(String(method.@name));
      }
      return names.sort();
    }

    private function runTest(type:Class, name:String):void {
      const description:Object = {displayName: getQualifiedClassName(type) + "." + name};
      notifier.fireTestStarted(description);
      try {
        new type()[name]();
      } catch (error:Error) {
        notifier.fireTestFailure({description: description, exception: error});
      }
      notifier.fireTestFinished(description);
    }
  }
}
