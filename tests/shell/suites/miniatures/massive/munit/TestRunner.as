package massive.munit {
  public class TestRunner {
    public const clients:Array = [this];

    public function run(suites:Array):void {}
    public function addPass(result:Object):void {}
    public function addFail(result:Object):void {}
    public function reportFinalStatistics(count:int):void {}
  }
}
