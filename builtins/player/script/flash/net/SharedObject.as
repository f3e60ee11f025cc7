package flash.net {
  import avm2.player.checkedEncoding;
  import flash.events.EventDispatcher;
  import flash.utils.ByteArray;

  // The data lasts as long as the program.
  public class SharedObject extends EventDispatcher {
    private static const known:Object = {};
    private static var _defaultObjectEncoding:uint = ObjectEncoding.AMF3;
    private static var _preventBackup:Boolean;

    private const _data:Object = {};
    private var _client:Object;
    private var _objectEncoding:uint = _defaultObjectEncoding;
    private var name:String = "";

    public function SharedObject() { _client = this; }

    public static function get defaultObjectEncoding():uint { return _defaultObjectEncoding; }
    public static function set defaultObjectEncoding(value:uint):void {
      _defaultObjectEncoding = checkedEncoding(value);
    }
    public static function get preventBackup():Boolean { return _preventBackup; }
    public static function set preventBackup(value:Boolean):void { _preventBackup = value; }

    public static function getLocal(name:String, localPath:String = null, secure:Boolean = false):SharedObject {
      return find("local " + localPath, name, secure);
    }

    public static function getRemote(name:String, remotePath:String = null, persistence:Object = false,
                                     secure:Boolean = false):SharedObject {
      return find("remote " + remotePath, name, secure);
    }

    // These two are about what is on the disk.
    public static function deleteAll(url:String):int { return 0; }
    public static function getDiskUsage(url:String):int { return 0; }

    // Only a SWF that came by HTTPS can have a secure one.
    private static function find(place:String, name:String, secure:Boolean):SharedObject {
      if (name == null) Error.throwError(TypeError, 2007, "name");
      if (secure || !/^[^~%&\\;:"',<>?# ]+$/.test(name)) Error.throwError(Error, 2134);
      const found:SharedObject = known[place + " " + name] ||= new SharedObject();
      found.name = name;
      return found;
    }

    public function get data():Object { return _data; }
    public function get objectEncoding():uint { return _objectEncoding; }
    public function set objectEncoding(value:uint):void { _objectEncoding = checkedEncoding(value); }
    public function get client():Object { return _client; }

    public function set client(value:Object):void {
      if (value == null) Error.throwError(TypeError, 2004);
      _client = value;
    }

    // That of the file which Flash would write: a header with the name, then each key and value with a byte between.
    public function get size():uint {
      const items:Array = [];
      for (var key:String in _data) {
        if (!(_data[key] is Function)) items.push(key, _data[key]);
      }
      if (items.length == 0) return 0;
      const file:ByteArray = new ByteArray();
      file.position = 20;
      file.writeUTF(name);
      file.objectEncoding = _objectEncoding;
      if (_objectEncoding == ObjectEncoding.AMF0) {
        for each (var item:* in items) file.writeObject(item);
        return file.length;
      }
      file.writeObject(items);  // Together, as they share their strings.
      const arrayHeader:uint = items.length < 0x40 ? 3 : items.length < 0x2000 ? 4 : 5;
      return file.length - arrayHeader;
    }

    public function clear():void {
      const keys:Array = [];
      for (var key:String in _data) keys.push(key);
      for each (key in keys) delete _data[key];
    }

    public function flush(minDiskSpace:int = 0):String { return SharedObjectFlushStatus.FLUSHED; }

    public function setProperty(propertyName:String, value:Object = null):void {
      if (data[propertyName] == value) return;
      data[propertyName] = value;
      setDirty(propertyName);
    }

    // The rest keeps a remote object in step with its server, and none can be reached.
    public function connect(myConnection:NetConnection, params:String = null):void { Error.throwError(Error, 2139); }
    public function close():void {}
    public function send(...args):void {}
    public function setDirty(propertyName:String):void {}
    public function set fps(updatesPerSecond:Number):void {}
  }
}
