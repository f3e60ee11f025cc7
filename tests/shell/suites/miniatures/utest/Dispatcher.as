package utest {
  public class Dispatcher {
    public function dispatch(news:Object):void {}
  }
}
