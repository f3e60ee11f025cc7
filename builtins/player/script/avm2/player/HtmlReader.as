package avm2.player {
  // Reads the small HTML of text fields. Like Flash, it skips what it does not know and stops at what is malformed.
  public final class HtmlReader {
    private static const ENTITIES:Object = {amp: "&", lt: "<", gt: ">", quot: "\"", apos: "'", nbsp: "\u00A0"};
    private static const MEASURES:Array = ["leftMargin", "rightMargin", "indent", "leading", "blockIndent"];
    // Which of Flash's own tags a style sheet reaches.
    private static const STYLED_BY_NAME:Array = ["a", "li", "p"];
    private static const STYLED_BY_CLASS:Array = ["a", "p", "span"];

    private const content:RichText = new RichText();
    private const open:Array = [];  // Of {name, format, endsBlock}. The first stands for the field itself.
    private var styles:Object;  // A TextFormat or null for each selector.
    private var isMultiline:Boolean;
    private var condensesWhite:Boolean;
    private var isInParagraph:Boolean;
    private var lastFont:Object;  // The format within the <font> that closed last.

    public function HtmlReader(format:Object, styles:Object, isMultiline:Boolean, condensesWhite:Boolean) {
      open.push({name: null, format: format, endsBlock: false});
      lastFont = format;
      this.styles = styles;
      this.isMultiline = isMultiline;
      this.condensesWhite = condensesWhite;
    }

    public function read(html:String):RichText {
      for (var position:int = 0; position >= 0 && position < html.length;) {
        var tagStart:int = html.indexOf("<", position);
        addText(html.substring(position, tagStart < 0 ? html.length : tagStart));
        position = tagStart < 0 ? -1 : readMarkup(html, tagStart);
      }
      return content;
    }

    // Returns where the text goes on, or -1.
    private function readMarkup(html:String, start:int):int {
      if (html.substr(start, 4) == "<!--") return after(html, "-->", start + 4);
      if (html.substr(start, 9) == "<![CDATA[") return after(html, "]]>", start);
      for (var end:int = start; end >= 0 && end < html.length;) {
        var character:String = html.charAt(end++);
        if (character == ">") return readTag(html.substring(start + 1, end - 1)) ? end : -1;
        if (character == "\"" || character == "'") end = after(html, character, end);
      }
      return -1;
    }

    // Returns whether it is well formed.
    private function readTag(tag:String):Boolean {
      if (tag.charAt(0) == "!" || tag.charAt(0) == "?") return true;
      var parts:Array = /^(\/?)([^\s\/]*)(.*?)(\/?)$/s.exec(tag);
      var name:String = parts[2].toLowerCase();
      if (!parts[1]) {
        var attributes:Object = {};
        var rest:String = parts[3].replace(/([^\s=]+)\s*=\s*(["'])(.*?)\2/gs, function (...match):String {
          var key:String = "@" + match[1].toLowerCase();
          if (!(key in attributes)) attributes[key] = match[3];
          return "";
        });
        if (/\S/.test(rest)) return false;
        openTag(name, attributes);
      }
      if (parts[1] || parts[4]) closeTag(name);
      return true;
    }

    private function openTag(name:String, attributes:Object):void {
      if (name == "sbr" || (name == "br" && isMultiline)) content.append("\r", format);
      if (name == "sbr" || name == "br" || name == "img") return;
      if (name == "li" && isMultiline && content.length > 0 && lastCharacter != "\r") content.append("\r", format);
      if (name == "p") isInParagraph = true;

      var changes:Object = changesFor(name, attributes);
      var tagStyle:Object = changes && STYLED_BY_NAME.indexOf(name) < 0 ? {} : styleFor(name);
      var inner:Object = Formats.overlay(format, tagStyle);
      if (name == "a") inner = Formats.overlay(inner, styleFor("a:link"));
      if ("@class" in attributes && STYLED_BY_CLASS.indexOf(name) >= 0) {
        inner = Formats.overlay(inner, styleFor("." + attributes["@class"].toLowerCase()));
      }
      var endsBlock:Boolean = !changes && tagStyle.display != null && tagStyle.display != "inline";
      open.push({name: name, format: Formats.overlay(inner, changes || {}), endsBlock: endsBlock});
    }

    // An end tag that does not match is ignored.
    private function closeTag(name:String):void {
      var element:Object = open[open.length - 1];
      if (name !== element.name) return;
      if (element.endsBlock || (name == "li" && isMultiline)) addBreak(format);
      if (name == "font") lastFont = format;
      if (name == "p" && isMultiline && isInParagraph) {
        // Flash gives this break no emphasis, and the font that closed last.
        var plain:Object = Formats.pick(Formats.PLAIN, ["bold", "italic", "underline", "url", "target"]);
        addBreak(Formats.overlay(Formats.overlay(format, plain), Formats.pick(lastFont, Formats.FONT)));
        isInParagraph = false;
      }
      open.pop();
    }

    // Null for a tag that only a style sheet can give a meaning.
    private function changesFor(name:String, attributes:Object):Object {
      switch (name) {
        case "a": return {url: attributes["@href"], target: attributes["@target"]};
        case "b": return {bold: true};
        case "font": return fontChanges(attributes);
        case "i": return {italic: true};
        case "li": return {bullet: true};
        case "p": return {align: matchOf(/^(center|justify|left|right)$/, String(attributes["@align"]).toLowerCase())};
        case "span": return {};
        case "textformat": return measureChanges(attributes);
        case "u": return {underline: true};
        default: return null;
      }
    }

    private function fontChanges(attributes:Object):Object {
      var changes:Object = {font: attributes["@face"], letterSpacing: numberIn(attributes["@letterspacing"])};
      var size:String = matchOf(/^([+-]?\d+)/, attributes["@size"]);
      if (size) changes.size = Math.max(1, Number(size) + (/^[+-]/.test(size) ? format.size : 0));
      var color:String = matchOf(/^#\s*([0-9a-f]+)/i, attributes["@color"]);
      if (color) changes.color = parseInt(color.slice(-6), 16);
      var kerning:String = matchOf(/^([01])$/, attributes["@kerning"]);
      if (kerning) changes.kerning = kerning == "1";
      return changes;
    }

    private static function measureChanges(attributes:Object):Object {
      var changes:Object = {};
      for each (var name:String in MEASURES) changes[name] = numberIn(attributes["@" + name.toLowerCase()]);
      if ("@tabstops" in attributes) {
        changes.tabStops = [];
        for each (var stop:String in attributes["@tabstops"].split(",")) {
          if (numberIn(stop) !== null) changes.tabStops.push(numberIn(stop));
        }
      }
      return changes;
    }

    private function styleFor(selector:String):Object {
      return styles.hasOwnProperty(selector) && styles[selector] || {};
    }

    private function addText(raw:String):void {
      if (format.display == "none") return;
      var text:String = raw.indexOf("&") < 0 ? raw : raw.replace(/&([^&;]*);/g, decode);
      if (condensesWhite) {
        text = text.replace(/[ \t\r\n]+/g, " ");
        if (text.charAt(0) == " " && " \r".indexOf(lastCharacter) >= 0) text = text.substr(1);
      }
      content.append(text.split("\n").join("\r"), shown(format));
    }

    private function addBreak(breakFormat:Object):void {
      content.append("\r", shown(breakFormat));
    }

    private function get format():Object {
      return open[open.length - 1].format;
    }

    // "" at the start.
    private function get lastCharacter():String {
      return content.text.charAt(content.length - 1);
    }

    // `display` acts while the HTML is read, and is not kept.
    private static function shown(format:Object):Object {
      return format.display == "block" ? format : Formats.overlay(format, {display: "block"});
    }

    private static function decode(entity:String, name:String, ...rest):String {
      if (ENTITIES.hasOwnProperty(name.toLowerCase())) return ENTITIES[name.toLowerCase()];
      if (name.charAt(0) != "#") return entity;
      var code:Number = name.charAt(1) == "x" ? parseInt(name.substr(2), 16) : parseInt(name.substr(1), 10);
      return isNaN(code) ? entity : String.fromCharCode(code);
    }

    private static function after(html:String, closer:String, from:int):int {
      var found:int = html.indexOf(closer, from);
      return found < 0 ? -1 : found + closer.length;
    }

    private static function matchOf(pattern:RegExp, text:String):String {
      var match:Array = text === null ? null : pattern.exec(text);
      return match ? match[1] : null;
    }

    private static function numberIn(text:String):Object {
      return text === null || isNaN(parseFloat(text)) ? null : parseFloat(text);
    }
  }
}
