package avm2.player {
  import flash.events.IOErrorEvent;

  // The event that a socket gets when nobody answers. Throws for a port that cannot exist.
  public function socketFailure(host:String, port:int):IOErrorEvent {
    if (port < 0 || port > 65535) Error.throwError(SecurityError, 2003);
    const text:String = Error.getErrorMessage(2031) + " URL: " + (host || "localhost");
    return new IOErrorEvent(IOErrorEvent.IO_ERROR, false, false, text, 2031);
  }
}
