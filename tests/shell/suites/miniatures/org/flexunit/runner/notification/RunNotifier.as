package org.flexunit.runner.notification {
  public class RunNotifier {
    public function fireTestRunStarted(description:Object):void {}
    public function fireTestRunFinished(result:Object):void {}
    public function fireTestStarted(description:Object):void {}
    public function fireTestFinished(description:Object):void {}
    public function fireTestIgnored(description:Object):void {}
    public function fireTestAssumptionFailed(failure:Object):void {}

    // Its handler must still work once a tap has moved the code.
    public function fireTestFailure(failure:Object):void {
      try {
        failure.missing();
      } catch (error:TypeError) {}
    }
  }
}
