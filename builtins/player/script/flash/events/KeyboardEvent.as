package flash.events {
  public class KeyboardEvent extends Event {
    public static const KEY_DOWN:String = "keyDown";
    public static const KEY_UP:String = "keyUp";

    private var _charCode:uint;
    private var _keyCode:uint;
    private var _keyLocation:uint;
    private var _ctrlKey:Boolean;
    private var _altKey:Boolean;
    private var _shiftKey:Boolean;

    public function KeyboardEvent(type:String, bubbles:Boolean = true, cancelable:Boolean = false, charCode:uint = 0,
                                  keyCode:uint = 0, keyLocation:uint = 0, ctrlKey:Boolean = false,
                                  altKey:Boolean = false, shiftKey:Boolean = false) {
      super(type, bubbles, cancelable);
      this.charCode = charCode;
      this.keyCode = keyCode;
      this.keyLocation = keyLocation;
      this.ctrlKey = ctrlKey;
      this.altKey = altKey;
      this.shiftKey = shiftKey;
    }

    public function get charCode():uint { return _charCode; }
    public function set charCode(value:uint):void { _charCode = value; }
    public function get keyCode():uint { return _keyCode; }
    public function set keyCode(value:uint):void { _keyCode = value; }
    public function get keyLocation():uint { return _keyLocation; }
    public function set keyLocation(value:uint):void { _keyLocation = value; }
    public function get ctrlKey():Boolean { return _ctrlKey; }
    public function set ctrlKey(value:Boolean):void { _ctrlKey = value; }
    public function get altKey():Boolean { return _altKey; }
    public function set altKey(value:Boolean):void { _altKey = value; }
    public function get shiftKey():Boolean { return _shiftKey; }
    public function set shiftKey(value:Boolean):void { _shiftKey = value; }

    override public function clone():Event {
      return new KeyboardEvent(type, bubbles, cancelable, charCode, keyCode, keyLocation, ctrlKey, altKey, shiftKey);
    }

    override public function toString():String {
      return formatToString("KeyboardEvent", "type", "bubbles", "cancelable", "eventPhase", "charCode", "keyCode",
                            "keyLocation", "ctrlKey", "altKey", "shiftKey");
    }

    // It asks for the screen to be redrawn, and there is none.
    public function updateAfterEvent():void {}
  }
}
