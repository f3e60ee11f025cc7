package flash.ui {
  import flash.display.NativeMenuItem;

  public final class ContextMenuItem extends NativeMenuItem {
    private var _caption:String;
    private var _separatorBefore:Boolean;
    private var _visible:Boolean;

    public function ContextMenuItem(caption:String, separatorBefore:Boolean = false, enabled:Boolean = true,
                                    visible:Boolean = true) {
      _caption = caption;
      _separatorBefore = separatorBefore;
      _visible = visible;
      this.enabled = enabled;
    }

    public function get caption():String { return _caption; }
    public function set caption(value:String):void { _caption = value; }
    public function get separatorBefore():Boolean { return _separatorBefore; }
    public function set separatorBefore(value:Boolean):void { _separatorBefore = value; }
    public function get visible():Boolean { return _visible; }
    public function set visible(value:Boolean):void { _visible = value; }

    public function clone():ContextMenuItem {
      return new ContextMenuItem(_caption, _separatorBefore, enabled, _visible);
    }
  }
}
