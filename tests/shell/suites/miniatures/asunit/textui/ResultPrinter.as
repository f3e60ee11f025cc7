package asunit.textui {
  public class ResultPrinter {
    public function printResult(result:Object, time:Number):void {}
  }
}
