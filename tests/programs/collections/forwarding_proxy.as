// The name that a Proxy gets stands for all the namespaces that were open, so it can be passed on.
import flash.utils.Proxy;
import flash.utils.flash_proxy;

namespace secret = "urn:secret";
use namespace secret;

class Target {
  secret var code:int = 7;
}

dynamic class Forwarder extends Proxy {
  private const target:Target = new Target();

  override flash_proxy function getProperty(name:*):* { return target[name]; }
  override flash_proxy function setProperty(name:*, value:*):void { target[name] = value; }
}

var forwarder:* = new Forwarder();
trace(forwarder.code);
forwarder.code = 8;
trace(forwarder.code, forwarder.secret::code);
