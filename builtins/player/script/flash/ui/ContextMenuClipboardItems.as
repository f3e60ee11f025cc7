package flash.ui {
  public final class ContextMenuClipboardItems {
    private var _clear:Boolean = false;
    private var _copy:Boolean = false;
    private var _cut:Boolean = false;
    private var _paste:Boolean = false;
    private var _selectAll:Boolean = true;

    public function get clear():Boolean { return _clear; }
    public function set clear(value:Boolean):void { _clear = value; }
    public function get copy():Boolean { return _copy; }
    public function set copy(value:Boolean):void { _copy = value; }
    public function get cut():Boolean { return _cut; }
    public function set cut(value:Boolean):void { _cut = value; }
    public function get paste():Boolean { return _paste; }
    public function set paste(value:Boolean):void { _paste = value; }
    public function get selectAll():Boolean { return _selectAll; }
    public function set selectAll(value:Boolean):void { _selectAll = value; }

    public function clone():ContextMenuClipboardItems {
      const items:ContextMenuClipboardItems = new ContextMenuClipboardItems();
      items._clear = _clear;
      items._copy = _copy;
      items._cut = _cut;
      items._paste = _paste;
      items._selectAll = _selectAll;
      return items;
    }
  }
}
