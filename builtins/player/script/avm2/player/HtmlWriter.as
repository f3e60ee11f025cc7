package avm2.player {
  // Writes a text field's content as the HTML that Flash gives for it.
  public final class HtmlWriter {
    private static const MEASURES:Array = ["leftMargin", "rightMargin", "indent", "leading", "blockIndent", "tabStops"];
    private static const EMPHASES:Array = ["bold", "italic", "underline"];
    private static const ENTITIES:Object = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\"": "&quot;", "'": "&apos;"};

    private var html:String = "";
    private const fonts:Array = [];  // The format of each open <FONT>, outermost first.
    private var previous:Object;     // The format of the latest run.
    // What would close the open tags inside the innermost <FONT>.
    private var linkEnd:String = "";
    private var emphasisEnd:String = "";

    public static function write(content:RichText):String {
      var html:String = "";
      for (var begin:int = 0; begin < content.length; begin = content.paragraphEnd(begin)) {
        html += new HtmlWriter().paragraph(content, begin, content.paragraphEnd(begin));
      }
      return html;
    }

    private function paragraph(content:RichText, begin:int, end:int):String {
      content.forEachRun(begin, end, function (from:int, to:int, format:Object):void {
        switchTo(format);
        html += content.text.substring(from, to).replace(/[&<>"'\r]/g, entityFor);
      });
      closeFonts(0);

      var first:Object = content.formatAt(begin);
      html = first.bullet ? "<LI>" + html + "</LI>" : "<P" + attribute("align", first.align.toUpperCase()) + ">" +
                                                      html + "</P>";
      var measures:String = "";
      for each (var name:String in MEASURES) {
        if (String(first[name]) != String(Formats.PLAIN[name])) measures += attribute(name, first[name]);
      }
      return measures ? "<TEXTFORMAT" + measures + ">" + html + "</TEXTFORMAT>" : html;
    }

    // Tags always nest in one order: FONT, A, B, I, U.
    private function switchTo(format:Object):void {
      if (!previous || !Formats.agree(previous, format, Formats.FONT)) switchFont(format);
      if (previous && (previous.url != format.url || previous.target != format.target)) closeLink();
      if (previous && !Formats.agree(previous, format, EMPHASES)) closeEmphasis();
      if (format.url && !linkEnd) {
        html += "<A" + attribute("href", format.url) + attribute("target", format.target) + ">";
        linkEnd = "</A>";
      }
      if (!emphasisEnd) openEmphasis(format);
      previous = format;
    }

    // It goes back to an open font if one matches. A new one names only what differs.
    private function switchFont(format:Object):void {
      for (var i:int = 0; i < fonts.length; i++) {
        if (Formats.agree(fonts[i], format, Formats.FONT)) {
          closeFonts(i + 1);
          return;
        }
      }
      closeLink();
      html += "<FONT";
      for each (var name:String in Formats.FONT) {
        if (fonts.length == 0 || fonts[fonts.length - 1][name] !== format[name]) html += fontAttribute(name, format);
      }
      html += ">";
      fonts.push(format);
    }

    private function openEmphasis(format:Object):void {
      for each (var name:String in EMPHASES) {
        if (!format[name]) continue;
        var tag:String = name.charAt(0).toUpperCase();
        html += "<" + tag + ">";
        emphasisEnd = "</" + tag + ">" + emphasisEnd;
      }
    }

    private function closeEmphasis():void {
      html += emphasisEnd;
      emphasisEnd = "";
    }

    private function closeLink():void {
      closeEmphasis();
      html += linkEnd;
      linkEnd = "";
    }

    private function closeFonts(kept:int):void {
      closeLink();
      for (; fonts.length > kept; fonts.pop()) html += "</FONT>";
    }

    private static function fontAttribute(name:String, format:Object):String {
      switch (name) {
        case "font": return attribute("face", format.font);
        case "color": return attribute(name, "#" + (format.color & 0xFFFFFF | 0x1000000).toString(16).substr(1)
                                                                                        .toUpperCase());
        case "kerning": return attribute(name, int(format.kerning));
        default: return attribute(name, format[name]);
      }
    }

    private static function attribute(name:String, value:*):String {
      return " " + name.toUpperCase() + "=\"" + value + "\"";
    }

    private static function entityFor(character:String, ...rest):String {
      return character == "\r" ? "" : ENTITIES[character];
    }
  }
}
