package flash.text {
  import avm2.player.nonNull;
  import flash.events.EventDispatcher;

  public dynamic class StyleSheet extends EventDispatcher {
    private static const GENERIC_FONTS:Object = {"mono": "_typewriter", "sans-serif": "_sans", "serif": "_serif"};

    // Both go by selector, in lower case.
    private var styles:Object = {};
    internal var formats:Object = {};  // What `transform`, which a subclass may override, made of each style.
    internal var revision:int;         // Tells the fields that use the sheet when it has changed.

    public function StyleSheet() {}

    public function get styleNames():Array {
      var names:Array = [];
      for (var name:String in styles) names.push(name);
      return names;
    }

    public function clear():void {
      styles = {};
      formats = {};
      revision++;
    }

    // A selector that has no style gives an empty one.
    public function getStyle(styleName:String):Object {
      var selector:String = styleName.toLowerCase();
      return copyOf(styles.hasOwnProperty(selector) ? styles[selector] : null);
    }

    public function setStyle(styleName:String, styleObject:Object):void {
      store(styleName.toLowerCase(), styleObject);
    }

    // Text with any fault in it changes nothing. The last block may stay open.
    public function parseCSS(CSSText:String):void {
      var blocks:Array = nonNull(CSSText, "CSSText").replace(/\/\*.*?(\*\/|$)/gs, "").split("}");
      var last:String = blocks[blocks.length - 1];
      if (!/\S/.test(last)) blocks.pop();
      if (/[^\s;{]/.test(trim(last).slice(-1))) return;
      var rules:Array = [];
      for each (var block:String in blocks) {
        var brace:int = block.indexOf("{");
        var style:Object = brace < 0 ? null : parseDeclarations(block.substr(brace + 1));
        if (!style || /[^\s,]\s+[^\s,]/.test(block.substr(0, brace))) return;
        var selectors:Array = block.substr(0, brace).match(/[^\s,]+/g);
        for each (var selector:String in selectors && selectors.length > 0 ? selectors : [""]) {
          rules.push({selector: selector.toLowerCase(), style: style});
        }
      }
      for each (var rule:Object in rules) store(rule.selector, rule.style);
    }

    public function transform(formatObject:Object):TextFormat {
      if (!formatObject) return null;
      var css:Object = formatObject;
      var format:TextFormat = new TextFormat();
      format.bold = choice(css.fontWeight, "bold", "normal");
      format.italic = choice(css.fontStyle, "italic", "normal");
      format.underline = choice(css.textDecoration, "underline", "none");
      format.kerning = css.kerning == "true" || parseInt(css.kerning);
      if (css.color) format.color = /^#[0-9a-f]{1,6}\s*$/i.test(css.color) ? parseInt(css.color.substr(1), 16) : 0;
      if (css.display) format.display = css.display;
      if (css.fontFamily) format.font = fontList(css.fontFamily);
      if (parseInt(css.fontSize) > 0) format.size = parseInt(css.fontSize);
      if (css.leading) format.leading = parseInt(css.leading);
      if (css.letterSpacing) format.letterSpacing = parseFloat(css.letterSpacing);
      if (css.marginLeft) format.leftMargin = parseInt(css.marginLeft);
      if (css.marginRight) format.rightMargin = parseInt(css.marginRight);
      if (css.textAlign) format.align = css.textAlign;
      if (css.textIndent) format.indent = parseInt(css.textIndent);
      return format;
    }

    private function store(selector:String, style:Object):void {
      styles[selector] = copyOf(style);
      formats[selector] = transform(styles[selector]);
      revision++;
    }

    // Null if they are malformed. A line break ends a value that lacks its semicolon.
    private static function parseDeclarations(declarations:String):Object {
      var style:Object = {};
      var rest:String = declarations.replace(/\s*([^\s:]*\s*):\s*(?:([^;:]*);|([^;\r\n]*);?)/g, function (...match):* {
        style[match[1].replace(/-(.?)/g, capitalize)] = match[2] || match[3] || "";
        return "";
      });
      return /[^\s;]/.test(rest) ? null : style;
    }

    private static function capitalize(match:String, letter:String, ...rest):String {
      return letter.toUpperCase();
    }

    private static function choice(value:*, yes:String, no:String):Object {
      return value == yes || value == no ? value == yes : null;
    }

    private static function fontList(families:String):String {
      var names:Array = [];
      for each (var family:String in families.split(",")) {
        var name:String = family.replace(/^ +/, "");
        if (name) names.push(GENERIC_FONTS.hasOwnProperty(name) ? GENERIC_FONTS[name] : name);
      }
      return names.join(",");
    }

    private static function trim(text:String):String {
      return text.replace(/^\s+|\s+$/g, "");
    }

    private static function copyOf(style:Object):Object {
      var copy:Object = {};
      for (var name:String in style) copy[name] = style[name];
      return copy;
    }
  }
}
