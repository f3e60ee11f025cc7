// The player's events, constants and small classes of values.
import flash.accessibility.AccessibilityProperties;
import flash.crypto.generateRandomBytes;
import flash.display.*;
import flash.display3D.Context3DClearMask;
import flash.events.*;
import flash.external.ExternalInterface;
import flash.media.SoundTransform;
import flash.net.URLVariables;
import flash.system.*;
import flash.text.engine.TextBaseline;
import flash.ui.*;
import flash.utils.*;

function attempt(action:Function):void {
  try {
    trace(action());
  } catch (error:Error) {
    trace(error);
  }
}

// Each is printed through its clone, which must keep every argument.
for each (var event:Event in [
  new AccelerometerEvent("a", true, true, 1, 2, 3, 4), new ActivityEvent("a", true, true, true),
  new AsyncErrorEvent("a", true, true, "t", new Error("e", 5)), new ContextMenuEvent("a", true, true, new Sprite()),
  new DataEvent("a", true, true, "d"), new ErrorEvent("a", true, true, "t", 5),
  new FocusEvent("a", false, true, new Sprite(), true, 9), new FullScreenEvent("a", true, true, true, true),
  new GestureEvent("a", false, true, "end", 1, 2, true, false, true), new HTTPStatusEvent("a", true, true, 404, true),
  new IMEEvent("a", true, true, "t"), new IOErrorEvent("a", true, true, "t", 5),
  new KeyboardEvent("a", false, true, 1, 2, 3, true, false, true), new MouseEvent("a"),
  new MouseEvent("a", false, true, 1, 2, null, true, false, true, false, -3),
  new NetStatusEvent("a", true, true, [1]), new OutputProgressEvent("a", true, true, 1, 2),
  new PressAndTapGestureEvent("a", false, true, "end", 1, 2, 3, 4, true), new ProgressEvent("a", true, true, 1, 2),
  new SampleDataEvent("a", true, true, 4), new SecurityErrorEvent("a", true, true, "t", 5),
  new SoftKeyboardEvent("a", true, true, null, "t"), new StatusEvent("a", true, true, "c", "l"),
  new SyncEvent("a", true, true, [1, 2]), new TextEvent("a", true, true, "t"),
  new ThrottleEvent("a", true, true, "pause", 2), new TouchEvent("a", false, true, 7, true, 1, 2, 3, 4, 5),
  new TransformGestureEvent("a", false, true, "end", 1, 2, 3, 4, 5, 6, 7, true), new UncaughtErrorEvent()
]) {
  var copy:Event = event.clone();
  trace(copy is ErrorEvent ? copy + " " + ErrorEvent(copy).errorID : copy);
}

trace(StageAlign.TOP_LEFT, BlendMode.NORMAL, TextBaseline.ROMAN, Context3DClearMask.ALL, Event.FRAME_LABEL);
trace(Keyboard.A, Keyboard.F15, Keyboard.STRING_UPARROW.charCodeAt(0), Keyboard.CharCodeStrings[4], Keyboard.capsLock);
trace(Error.getErrorMessage(2029), Error.getErrorMessage(2108), Error.getErrorMessage(2016));
attempt(function ():* { Error.throwError(Error, 2109, "intro", "Scene 1"); });
trace(Error.prototype.toString.call({name: "Not", message: "an Error"}));

var sound:SoundTransform = new SoundTransform(0.5, -1);
trace(sound.volume, sound.leftToLeft.toFixed(3), sound.rightToRight, sound.pan.toFixed(3));
sound.leftToRight = 1;
trace(sound.pan, new AccessibilityProperties().name == "");

var menu:ContextMenu = new ContextMenu();
menu.customItems.push(new ContextMenuItem("About", true, false));
menu.hideBuiltInItems();
var item:ContextMenuItem = menu.clone().customItems[0];
trace(item != menu.customItems[0], item.caption, item.separatorBefore, item.enabled, menu.clone().builtInItems.zoom);
attempt(function ():* { Mouse.cursor = MouseCursor.HAND; return Mouse.cursor; });
attempt(function ():* { Mouse.cursor = "paw"; });

trace(generateRandomBytes(1024).bytesAvailable, generateRandomBytes(16).readDouble() != generateRandomBytes(16).readDouble());
attempt(function ():* { generateRandomBytes(0); });
attempt(function ():* { generateRandomBytes(1025); });

trace(ExternalInterface.available, Security.sandboxType, SecurityDomain.currentDomain == SecurityDomain.currentDomain);
attempt(function ():* { ExternalInterface.call("alert"); });
attempt(function ():* { new SecurityDomain(); });
attempt(function ():* { new Capabilities(); });
var server:URLVariables = new URLVariables(Capabilities.serverString);
trace(server.V == Capabilities.version, server.PT == Capabilities.playerType, server.OS == Capabilities.os);
System.useCodePage = true;
trace(System.useCodePage, System.privateMemory >= System.freeMemory, System.ime, new LoaderContext().allowCodeImport);

trace(escapeMultiByte(String.fromCharCode(0xd800, 0x61)), unescapeMultiByte("a%4fb%xyc%4zd%"));
var bytes:ByteArray = new ByteArray();
bytes.writeUTFBytes(String.fromCharCode(0xdc00, 0xd7ff));
trace(escape(bytes.toString()), String.fromCharCode(0xd83d));
