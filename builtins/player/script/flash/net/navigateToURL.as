package flash.net {
  import avm2.player.checkedURL;

  // There is no browser to open.
  public function navigateToURL(request:URLRequest, window:String = null):void { checkedURL(request); }
}
