package asunit.framework {
  public class TestResult {
    public function startTest(test:Object):void {}
    public function startTestMethod(test:Object, method:String):void {}
    public function addError(test:Object, error:Error):void {}
  }
}
