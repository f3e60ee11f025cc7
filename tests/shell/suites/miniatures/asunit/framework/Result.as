package asunit.framework {
  public class Result {
    public function onRunStarted():void {}
    public function onRunCompleted(result:Object):void {}
    public function onTestSuccess(success:Object):void {}
    public function onTestFailure(failure:Object):void {}
    public function onTestIgnored(method:Object):void {}
  }
}
