package flash.text {
  import avm2.player.nonNull;
  import avm2.player.oneOf;

  // A property that is null says nothing: applying the format leaves it as it was.
  public class TextFormat {
    private static const ALIGNMENTS:Array = ["center", "justify", "left", "right"];
    private static const DISPLAYS:Array = ["block", "inline", "none"];
    private static const MAX_FONT_NAME:int = 64;

    private var _align:String;
    private var _blockIndent:Object;
    private var _bold:Object;
    private var _bullet:Object;
    private var _color:Object;
    private var _display:String = "block";
    private var _font:String;
    private var _indent:Object;
    private var _italic:Object;
    private var _kerning:Object;
    private var _leading:Object;
    private var _leftMargin:Object;
    private var _letterSpacing:Object;
    private var _rightMargin:Object;
    private var _size:Object;
    private var _tabStops:Array;
    private var _target:String;
    private var _underline:Object;
    private var _url:String;

    public function TextFormat(font:String = null, size:Object = null, color:Object = null, bold:Object = null,
                               italic:Object = null, underline:Object = null, url:String = null, target:String = null,
                               align:String = null, leftMargin:Object = null, rightMargin:Object = null,
                               indent:Object = null, leading:Object = null) {
      if (font !== null) this.font = font;
      if (size !== null) this.size = size;
      if (color !== null) this.color = color;
      if (bold !== null) this.bold = bold;
      if (italic !== null) this.italic = italic;
      if (underline !== null) this.underline = underline;
      if (url !== null) this.url = url;
      if (target !== null) this.target = target;
      if (align !== null) this.align = align;
      if (leftMargin !== null) this.leftMargin = leftMargin;
      if (rightMargin !== null) this.rightMargin = rightMargin;
      if (indent !== null) this.indent = indent;
      if (leading !== null) this.leading = leading;
    }

    public function get align():String {
      return _align;
    }

    public function set align(value:String):void {
      _align = value === null ? null : oneOf(value, "align", ALIGNMENTS);
    }

    public function get blockIndent():Object {
      return _blockIndent;
    }

    public function set blockIndent(value:Object):void {
      _blockIndent = whole(value);
    }

    public function get bold():Object {
      return _bold;
    }

    public function set bold(value:Object):void {
      _bold = flag(value);
    }

    public function get bullet():Object {
      return _bullet;
    }

    public function set bullet(value:Object):void {
      _bullet = flag(value);
    }

    public function get color():Object {
      return _color;
    }

    public function set color(value:Object):void {
      _color = value === null ? null : int(value);
    }

    public function get display():String {
      return _display;
    }

    public function set display(value:String):void {
      _display = DISPLAYS.indexOf(nonNull(value, "display")) < 0 ? null : value;
    }

    public function get font():String {
      return _font;
    }

    public function set font(value:String):void {
      _font = value === null ? null : value.substr(0, MAX_FONT_NAME);
    }

    public function get indent():Object {
      return _indent;
    }

    public function set indent(value:Object):void {
      _indent = whole(value);
    }

    public function get italic():Object {
      return _italic;
    }

    public function set italic(value:Object):void {
      _italic = flag(value);
    }

    public function get kerning():Object {
      return _kerning;
    }

    public function set kerning(value:Object):void {
      _kerning = flag(value);
    }

    public function get leading():Object {
      return _leading;
    }

    public function set leading(value:Object):void {
      _leading = whole(value);
    }

    public function get leftMargin():Object {
      return _leftMargin;
    }

    public function set leftMargin(value:Object):void {
      _leftMargin = whole(value);
    }

    public function get letterSpacing():Object {
      return _letterSpacing;
    }

    public function set letterSpacing(value:Object):void {
      _letterSpacing = value === null ? null : Number(value);
    }

    public function get rightMargin():Object {
      return _rightMargin;
    }

    public function set rightMargin(value:Object):void {
      _rightMargin = whole(value);
    }

    public function get size():Object {
      return _size;
    }

    public function set size(value:Object):void {
      _size = whole(value);
    }

    public function get tabStops():Array {
      return _tabStops ? _tabStops.concat() : null;
    }

    public function set tabStops(value:Array):void {
      var stops:Array = value ? [] : null;
      for (var i:uint = 0; value && i < value.length; i++) stops.push(whole(i in value ? Number(value[i]) : 0));
      _tabStops = stops;
    }

    public function get target():String {
      return _target;
    }

    public function set target(value:String):void {
      _target = value;
    }

    public function get underline():Object {
      return _underline;
    }

    public function set underline(value:Object):void {
      _underline = flag(value);
    }

    public function get url():String {
      return _url;
    }

    public function set url(value:String):void {
      _url = value;
    }

    private static function flag(value:Object):Object {
      return value === null ? null : Boolean(value);
    }

    // A half goes to the even side, and what does not fit becomes the lowest int.
    private static function whole(value:Object):Object {
      if (value === null) return null;
      var exact:Number = Number(value);
      var nearest:Number = Math.round(exact);
      if (nearest - exact == 0.5 && nearest % 2 != 0) nearest--;
      return int(nearest) == nearest ? int(nearest) : int.MIN_VALUE;
    }
  }
}
