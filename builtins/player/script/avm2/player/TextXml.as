package avm2.player {
  import flash.text.TextField;
  import flash.text.TextFormat;
  import flash.text.TextRun;

  // Flash's format for rich text on the clipboard. It uses only a field's public members, so overrides count.
  //   <flashrichtext version="1"><textformat font="Arial" size="12" ...>(text)</textformat>...</flashrichtext>
  public final class TextXml {
    private static const FLAGS:Array = ["bold", "italic", "underline"];
    private static const ATTRIBUTES:Array = ["font", "size", "color"].concat(FLAGS, "url", "target", "align",
        "leftMargin", "rightMargin", "indent", "leading", "blockIndent", "kerning", "letterSpacing", "display");

    public static function copy(field:TextField, begin:int, end:int):String {
      var document:XML = <flashrichtext version="1"/>;
      var runs:Array = field.getTextRuns(begin, end);
      var text:String = field.getRawText();
      for each (var run:TextRun in runs) {
        document.appendChild(elementFor(text.substring(run.beginIndex, run.endIndex), run.textFormat));
      }
      return document.toXMLString();
    }

    // As a user's paste, it keeps to `maxChars` and moves the caret.
    public static function paste(field:TextField, begin:int, end:int, source:String, isUsers:Boolean):void {
      var document:XML = XML(source);
      if (document.@version != "1") Error.throwError(Error, 2138);
      var elements:XMLList = document.descendants("textformat");
      if (elements.length() == 0) field.replaceText(begin, end, "");
      for each (var element:XML in elements) {
        var text:String = String(element.children()).slice(1, -1);
        var room:int = isUsers && field.maxChars > 0 ? field.maxChars - field.length + end - begin : int.MAX_VALUE;
        if (room <= 0 && room < text.length) return;
        text = text.substr(0, room);
        var format:TextFormat = formatOf(element);
        field.replaceText(begin, end, text);
        field.setTextFormat(format, begin, begin + text.length);
        begin = end = begin + text.length;
        if (isUsers) field.setSelection(end, end);
      }
    }

    // The brackets keep white space at the text's ends.
    private static function elementFor(text:String, format:TextFormat):XML {
      var element:XML = <textformat>{"(" + text + ")"}</textformat>;
      for each (var name:String in ATTRIBUTES) {
        if (format[name] != null) element.@[name] = format[name];
      }
      return element;
    }

    // As in Flash, only the three flags are read as words, so kerning="false" turns kerning on.
    private static function formatOf(element:XML):TextFormat {
      var format:TextFormat = new TextFormat();
      for each (var attribute:XML in element.attributes()) {
        var name:String = String(attribute.localName());
        format[name] = FLAGS.indexOf(name) < 0 ? String(attribute) : String(attribute) == "true";
      }
      return format;
    }
  }
}
