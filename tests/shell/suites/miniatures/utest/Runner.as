package utest {
  public class Runner {
    public const onProgress:Dispatcher = new Dispatcher();
    public const onComplete:Dispatcher = new Dispatcher();

    public function run():void {}
  }
}
