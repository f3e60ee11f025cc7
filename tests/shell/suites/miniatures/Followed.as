package {
  import asunit.framework.Result;
  import asunit.framework.TestResult;
  import asunit.textui.ResultPrinter;
  import flash.external.ExternalInterface;
  import flash.utils.setInterval;
  import flash.utils.setTimeout;
  import massive.munit.TestRunner;
  import org.flexunit.runner.FlexUnitCore;
  import utest.Runner;

  // Runs each framework in turn, prints no report, and would play for ever.
  public class Followed {
    public function Followed() {
      setInterval(function ():void {}, 100);
      new FlexUnitCore().run(OuterTest);
      for each (var run:Function in [runAsunit3, runAsunit4, runUtest, runMunit]) setTimeout(run, 50);
    }

    private function runAsunit3():void {
      const result:TestResult = new TestResult();
      result.startTest(this);
      result.startTestMethod(this, "asunit3Bad");
      result.addError(this, new RangeError("three"));
      result.startTestMethod(this, "asunit3Good");
      new ResultPrinter().printResult(result, 0);
    }

    private function runAsunit4():void {
      const result:Result = new Result();
      const overlapping:Result = new Result();
      result.onRunStarted();
      overlapping.onRunStarted();
      result.onTestSuccess({test: this, method: "asunit4Good"});
      overlapping.onTestFailure({failedTest: this, failedMethod: "asunit4Bad", thrownException: new Error("four")});
      result.onTestIgnored({scope: this, name: "asunit4Later"});
      result.onRunCompleted(result);
      overlapping.onRunCompleted(overlapping);
    }

    private function runUtest():void {
      const runner:Runner = new Runner();
      const success:Object = {item: {tag: "Success"}, next: null};
      const failure:Object = {item: {tag: "Failure", params: ["u", {fileName: "U.hx", lineNumber: 7}]}, next: success};
      runner.run();
      runner.onProgress.dispatch({result: {pack: "", cls: "U", method: "good", assertations: {h: success}}});
      runner.onProgress.dispatch({result: {pack: "", cls: "U", method: "bad", assertations: {h: failure}}});
      runner.onComplete.dispatch(runner);
    }

    private function runMunit():void {
      const runner:TestRunner = new TestRunner();
      const good:Object = {className: "M", name: "good"};
      ExternalInterface.call("print");
      runner.run([]);
      runner.addPass(good);
      runner.addPass(good);  // As when a client calls its base class.
      runner.addFail({className: "M", name: "bad", error: "m"});
      runner.reportFinalStatistics(2);
    }
  }
}
