package flash.net {
  // No server ever answers, so neither function is called.
  public class Responder {
    public function Responder(result:Function, status:Function = null) {}
  }
}
