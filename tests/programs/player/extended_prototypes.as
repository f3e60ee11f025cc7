// What a program adds to the prototypes of Array and Object must not show in the library's own loops.
import flash.net.*;
import flash.system.Security;
import flash.xml.XMLDocument;

Array.prototype.last = function ():* { return this[this.length - 1]; };
Object.prototype.extra = 1;

trace(new URLVariables("a=1&a=2&b=3"));
sendToURL(new URLRequest("page"));
Security.allowDomain("*");
trace(SharedObject.getLocal("empty").size);
trace(new XMLDocument('<a b="c"/>'));

for (var name:String in []) trace(name);
