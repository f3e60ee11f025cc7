package flash.ui {
  import flash.display.NativeMenu;
  import flash.net.URLRequest;

  // It is never shown.
  public final class ContextMenu extends NativeMenu {
    private var _builtInItems:ContextMenuBuiltInItems = new ContextMenuBuiltInItems();
    private var _clipboardItems:ContextMenuClipboardItems = new ContextMenuClipboardItems();
    private var _clipboardMenu:Boolean;
    private var _customItems:Array = [];
    private var _link:URLRequest;

    public static function get isSupported():Boolean { return true; }

    public function get builtInItems():ContextMenuBuiltInItems { return _builtInItems; }
    public function set builtInItems(value:ContextMenuBuiltInItems):void { _builtInItems = value; }
    public function get clipboardItems():ContextMenuClipboardItems { return _clipboardItems; }
    public function set clipboardItems(value:ContextMenuClipboardItems):void { _clipboardItems = value; }
    public function get clipboardMenu():Boolean { return _clipboardMenu; }
    public function set clipboardMenu(value:Boolean):void { _clipboardMenu = value; }
    public function get customItems():Array { return _customItems; }
    public function set customItems(value:Array):void { _customItems = value; }
    public function get link():URLRequest { return _link; }
    public function set link(value:URLRequest):void { _link = value; }

    public function clone():ContextMenu {
      const copy:ContextMenu = new ContextMenu();
      copy._builtInItems = _builtInItems.clone();
      copy._clipboardItems = _clipboardItems == null ? null : _clipboardItems.clone();
      copy._clipboardMenu = _clipboardMenu;
      copy._link = _link;
      for each (var item:* in _customItems) copy._customItems.push(item.clone());
      return copy;
    }

    public function hideBuiltInItems():void {
      const items:ContextMenuBuiltInItems = _builtInItems;
      if (items == null) return;
      items.forwardAndBack = items.loop = items.play = items.print = false;
      items.quality = items.rewind = items.save = items.zoom = false;
    }
  }
}
