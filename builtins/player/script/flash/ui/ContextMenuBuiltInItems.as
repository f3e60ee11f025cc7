package flash.ui {
  public final class ContextMenuBuiltInItems {
    private var _forwardAndBack:Boolean = true;
    private var _loop:Boolean = true;
    private var _play:Boolean = true;
    private var _print:Boolean = true;
    private var _quality:Boolean = true;
    private var _rewind:Boolean = true;
    private var _save:Boolean = true;
    private var _zoom:Boolean = true;

    public function get forwardAndBack():Boolean { return _forwardAndBack; }
    public function set forwardAndBack(value:Boolean):void { _forwardAndBack = value; }
    public function get loop():Boolean { return _loop; }
    public function set loop(value:Boolean):void { _loop = value; }
    public function get play():Boolean { return _play; }
    public function set play(value:Boolean):void { _play = value; }
    public function get print():Boolean { return _print; }
    public function set print(value:Boolean):void { _print = value; }
    public function get quality():Boolean { return _quality; }
    public function set quality(value:Boolean):void { _quality = value; }
    public function get rewind():Boolean { return _rewind; }
    public function set rewind(value:Boolean):void { _rewind = value; }
    public function get save():Boolean { return _save; }
    public function set save(value:Boolean):void { _save = value; }
    public function get zoom():Boolean { return _zoom; }
    public function set zoom(value:Boolean):void { _zoom = value; }

    public function clone():ContextMenuBuiltInItems {
      const items:ContextMenuBuiltInItems = new ContextMenuBuiltInItems();
      items._forwardAndBack = _forwardAndBack;
      items._loop = _loop;
      items._play = _play;
      items._print = _print;
      items._quality = _quality;
      items._rewind = _rewind;
      items._save = _save;
      items._zoom = _zoom;
      return items;
    }
  }
}
