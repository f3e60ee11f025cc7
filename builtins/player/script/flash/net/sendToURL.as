package flash.net {
  import avm2.player.checkedURL;

  // Nothing is sent. Flash ignores the answer, so a program cannot tell.
  public function sendToURL(request:URLRequest):void { checkedURL(request); }
}
