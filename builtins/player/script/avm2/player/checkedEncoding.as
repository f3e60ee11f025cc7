package avm2.player {
  import flash.net.ObjectEncoding;

  public function checkedEncoding(version:uint):uint {
    if (version != ObjectEncoding.AMF0 && version != ObjectEncoding.AMF3) {
      Error.throwError(ArgumentError, 2008, "objectEncoding");
    }
    return version;
  }
}
