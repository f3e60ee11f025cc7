package flash.text {
  import avm2.player.Formats;
  import avm2.player.HtmlReader;
  import avm2.player.HtmlWriter;
  import avm2.player.RichText;
  import avm2.player.TextLayout;
  import avm2.player.TextRow;
  import avm2.player.TextXml;
  import avm2.player.nonNull;
  import avm2.player.oneOf;
  import avm2.player.setMeasure;
  import flash.display.DisplayObject;
  import flash.display.InteractiveObject;
  import flash.geom.Rectangle;

  // A store of formatted text. There are no fonts: TextLayout has the rule that stands in for them.
  public class TextField extends InteractiveObject {
    private static const GUTTER:Number = 2;  // Between the box and the text, on each side.

    // A subclass may use the field before it calls super(), so these four are made on first use.
    private var _content:RichText;
    private var _defaultFormat:Object;
    private var _lastLayout:TextLayout;
    private var _box:Rectangle;

    private var markup:String;  // With a style sheet, htmlText stays as it was given.
    private var sheet:StyleSheet;
    private var sheetRevision:int;  // When the markup was read.
    private var anchor:int;  // The end of the selection that the caret is not at.
    private var caret:int;
    private var firstLine:int = 1;
    private var scrolledPixels:int;
    private var hasOwnTabEnabled:Boolean;

    private var _alwaysShowSelection:Boolean;
    private var _antiAliasType:String = "normal";
    private var _autoSize:String = "none";
    private var _background:Boolean;
    private var _backgroundColor:uint = 0xFFFFFF;
    private var _border:Boolean;
    private var _borderColor:uint;
    private var _condenseWhite:Boolean;
    private var _displayAsPassword:Boolean;
    private var _embedFonts:Boolean;
    private var _gridFitType:String = "pixel";
    private var _maxChars:int;
    private var _mouseWheelEnabled:Boolean = true;
    private var _multiline:Boolean;
    private var _restrict:String;
    private var _selectable:Boolean = true;
    private var _sharpness:Number = 0;
    private var _thickness:Number = 0;
    private var _type:String = "dynamic";
    private var _useRichTextClipboard:Boolean;
    private var _wordWrap:Boolean;

    public function TextField() {
      setMeasure(this, fittedBox);
    }

    public static function isFontCompatible(fontName:String, fontStyle:String):Boolean {
      return false;
    }

    // The text.

    public function get text():String {
      return content.text;
    }

    public function set text(value:String):void {
      if (nonNull(value, "text") == content.text) return;
      if (sheet) {
        readHtml(value);
      } else {
        show(new RichText().append(withReturns(value), defaultFormat));
      }
    }

    public function get htmlText():String {
      return html;
    }

    // Reading the field's own HTML back could add a line break, so Flash ignores it.
    public function set htmlText(value:String):void {
      if (nonNull(value, "text") != html) readHtml(value);
    }

    public function get length():int {
      return content.length;
    }

    public function getRawText():String {
      return content.text;
    }

    public function appendText(newText:String):void {
      replaceText(text.length, text.length, newText);
    }

    // The new text looks like what follows it.
    public function replaceText(beginIndex:int, endIndex:int, newText:String):void {
      refuseWithSheet();
      nonNull(newText, "text");
      if (beginIndex < 0 || endIndex < beginIndex) return;
      var end:int = within(endIndex);
      replace(within(beginIndex), end, newText, end < content.length ? content.formatAt(end) : defaultFormat);
    }

    public function getXMLText(beginIndex:int = 0, endIndex:int = 2147483647):String {
      return TextXml.copy(this, beginIndex, endIndex);
    }

    public function insertXMLText(beginIndex:int, endIndex:int, richText:String, pasting:Boolean = false):void {
      TextXml.paste(this, Math.min(beginIndex, endIndex), Math.max(beginIndex, endIndex), richText, pasting);
    }

    // An <img> loads nothing.
    public function getImageReference(id:String):DisplayObject {
      return null;
    }

    // Formats.

    public function get defaultTextFormat():TextFormat {
      return Formats.toTextFormat(defaultFormat);
    }

    public function set defaultTextFormat(format:TextFormat):void {
      refuseWithSheet();
      _defaultFormat = Formats.overlay(defaultFormat, nonNull(format, "format"));
      lastLayout.forget(content.length);
    }

    // A property that varies within the range is null.
    public function getTextFormat(beginIndex:int = -1, endIndex:int = -1):TextFormat {
      if (endIndex >= 0 && (beginIndex < 0 || beginIndex >= endIndex)) throwOutOfBounds();
      return Formats.toTextFormat(content.sharedFormat(within(beginIndex), endOfRange(beginIndex, endIndex)));
    }

    public function setTextFormat(format:TextFormat, beginIndex:int = -1, endIndex:int = -1):void {
      refuseWithSheet();
      var changes:Object = Formats.overlay({}, nonNull(format, "format"));
      if (beginIndex > content.length || endIndex > content.length) throwOutOfBounds();
      restyle(within(beginIndex), endOfRange(beginIndex, endIndex), changes);
    }

    public function getTextRuns(beginIndex:int = 0, endIndex:int = 2147483647):Array {
      var runs:Array = [];
      content.forEachRun(within(beginIndex), within(endIndex), function (begin:int, end:int, format:Object):void {
        runs.push(new TextRun(begin, end, Formats.toTextFormat(format)));
      });
      return runs;
    }

    public function get textColor():uint {
      return defaultFormat.color & 0xFFFFFF;
    }

    public function set textColor(value:uint):void {
      var changes:Object = {color: value & 0xFFFFFF};
      _defaultFormat = Formats.overlay(defaultFormat, changes);
      restyle(0, content.length, changes);
    }

    public function get styleSheet():StyleSheet {
      return sheet;
    }

    public function set styleSheet(value:StyleSheet):void {
      followSheet();
      sheet = value;
      if (!sheet) markup = null;
      if (markup !== null) readHtml(markup);
    }

    // The selection.

    public function get caretIndex():int {
      return within(caret);
    }

    public function get selectionBeginIndex():int {
      return within(Math.min(anchor, caret));
    }

    public function get selectionEndIndex():int {
      return within(Math.max(anchor, caret));
    }

    public function get selectedText():String {
      return text.substring(selectionBeginIndex, selectionEndIndex);
    }

    public function setSelection(beginIndex:int, endIndex:int):void {
      anchor = within(beginIndex);
      caret = within(endIndex);
    }

    public function replaceSelectedText(value:String):void {
      refuseWithSheet();
      var begin:int = within(Math.min(anchor, caret));
      replace(begin, within(Math.max(anchor, caret)), nonNull(value, "text"), defaultFormat);
      anchor = caret = begin + value.length;
    }

    // Paragraphs and lines.

    public function getFirstCharInParagraph(charIndex:int):int {
      return charIndex == within(charIndex) ? content.paragraphBegin(charIndex) : -1;
    }

    // Flash counts the place after the text as a character.
    public function getParagraphLength(charIndex:int):int {
      if (charIndex != within(charIndex)) return -1;
      var end:int = charIndex == content.length ? charIndex + 1 : content.paragraphEnd(charIndex);
      return end - content.paragraphBegin(charIndex);
    }

    public function get numLines():int {
      return layout.rows.length;
    }

    public function getLineOffset(lineIndex:int):int {
      return rowAt(lineIndex).begin;
    }

    public function getLineLength(lineIndex:int):int {
      var row:TextRow = rowAt(lineIndex);
      return row.end - row.begin;
    }

    public function getLineText(lineIndex:int):String {
      var row:TextRow = rowAt(lineIndex);
      return content.text.substring(row.begin, row.end);
    }

    public function getLineIndexOfChar(charIndex:int):int {
      return charIndex >= 0 && charIndex < content.length ? layout.rowOfChar(charIndex) : -1;
    }

    // Sizes and places.

    public function get textWidth():Number {
      return layout.width;
    }

    public function get textHeight():Number {
      return layout.height;
    }

    public function getLineMetrics(lineIndex:int):TextLineMetrics {
      var row:TextRow = rowAt(lineIndex);
      return new TextLineMetrics(GUTTER + row.left(windowWidth), row.width, row.height + row.leading, row.ascent,
                                 row.descent, row.leading);
    }

    public function getCharBoundaries(charIndex:int):Rectangle {
      if (charIndex < 0 || charIndex >= content.length || content.text.charAt(charIndex) == "\r") return null;
      var row:TextRow = rowAt(layout.rowOfChar(charIndex));
      return new Rectangle(fittedBox().x + GUTTER + row.left(windowWidth) + layout.widthOf(row.begin, charIndex),
                           GUTTER + row.top, layout.widthOf(charIndex, charIndex + 1), row.height);
    }

    public function getLineIndexAtPoint(x:Number, y:Number):int {
      if (!fittedBox().contains(x, y)) return -1;
      return layout.rowAtHeight(y - GUTTER + rowAt(topLine - 1).top);
    }

    public function getCharIndexAtPoint(x:Number, y:Number):int {
      if (!fittedBox().contains(x, y)) return -1;
      var line:int = layout.rowAtHeight(y - GUTTER + rowAt(topLine - 1).top);
      if (line < 0) return -1;
      return layout.charAtWidth(rowAt(line), x - box.x - GUTTER + scrolledPixels - rowAt(line).left(windowWidth));
    }

    // A field's size is that of its box, and changing it scales nothing. autoSize may move the box's left side.

    override public function get x():Number {
      return Math.round((super.x + fittedBox().x * super.scaleX) * 20) / 20;
    }

    override public function set x(value:Number):void {
      var offset:Number = fittedBox().x;
      super.x = offset == 0 ? value : value - offset * super.scaleX;
    }

    override public function set width(value:Number):void {
      if (value >= 0) fittedBox().width = inWholeTwips(value);
    }

    override public function set height(value:Number):void {
      if (value >= 0) fittedBox().height = inWholeTwips(value);
    }

    // Scrolling. Its lines count from 1.

    public function get scrollV():int {
      return topLine;
    }

    public function set scrollV(value:int):void {
      firstLine = clamp(value, 1, lastTopLine);
    }

    public function get maxScrollV():int {
      return lastTopLine;
    }

    public function get bottomScrollV():int {
      return layout.lastRowInView(topLine - 1, windowHeight) + 1;
    }

    public function get scrollH():int {
      return Math.min(scrolledPixels, overhang);
    }

    public function set scrollH(value:int):void {
      scrolledPixels = clamp(value, 0, overhang);
    }

    public function get maxScrollH():int {
      return overhang;
    }

    // Settings.

    override public function get tabEnabled():Boolean {
      return hasOwnTabEnabled ? super.tabEnabled : _type == "input";
    }

    override public function set tabEnabled(value:Boolean):void {
      hasOwnTabEnabled = true;
      super.tabEnabled = value;
    }

    public function get textInteractionMode():String {
      return "normal";
    }

    public function get alwaysShowSelection():Boolean {
      return _alwaysShowSelection;
    }

    public function set alwaysShowSelection(value:Boolean):void {
      _alwaysShowSelection = value;
    }

    public function get antiAliasType():String {
      return _antiAliasType;
    }

    public function set antiAliasType(value:String):void {
      if (nonNull(value, "antiAliasType") == "advanced" || value == "normal") _antiAliasType = value;
    }

    public function get autoSize():String {
      return _autoSize;
    }

    public function set autoSize(value:String):void {
      _autoSize = oneOf(nonNull(value, "autoSize"), "autoSize", ["center", "left", "none", "right"]);
    }

    public function get background():Boolean {
      return _background;
    }

    public function set background(value:Boolean):void {
      _background = value;
    }

    public function get backgroundColor():uint {
      return _backgroundColor;
    }

    public function set backgroundColor(value:uint):void {
      _backgroundColor = value & 0xFFFFFF;
    }

    public function get border():Boolean {
      return _border;
    }

    public function set border(value:Boolean):void {
      _border = value;
    }

    public function get borderColor():uint {
      return _borderColor;
    }

    public function set borderColor(value:uint):void {
      _borderColor = value & 0xFFFFFF;
    }

    public function get condenseWhite():Boolean {
      return _condenseWhite;
    }

    public function set condenseWhite(value:Boolean):void {
      _condenseWhite = value;
    }

    public function get displayAsPassword():Boolean {
      return _displayAsPassword;
    }

    public function set displayAsPassword(value:Boolean):void {
      _displayAsPassword = value;
    }

    public function get embedFonts():Boolean {
      return _embedFonts;
    }

    public function set embedFonts(value:Boolean):void {
      _embedFonts = value;
    }

    public function get gridFitType():String {
      return _gridFitType;
    }

    public function set gridFitType(value:String):void {
      _gridFitType = nonNull(value, "gridFitType") == "pixel" || value == "subpixel" ? value : "none";
    }

    public function get maxChars():int {
      return _maxChars;
    }

    public function set maxChars(value:int):void {
      _maxChars = value;
    }

    public function get mouseWheelEnabled():Boolean {
      return _mouseWheelEnabled;
    }

    public function set mouseWheelEnabled(value:Boolean):void {
      _mouseWheelEnabled = value;
    }

    public function get multiline():Boolean {
      return _multiline;
    }

    public function set multiline(value:Boolean):void {
      _multiline = value;
    }

    public function get restrict():String {
      return _restrict;
    }

    public function set restrict(value:String):void {
      _restrict = value;
    }

    public function get selectable():Boolean {
      return _selectable;
    }

    public function set selectable(value:Boolean):void {
      _selectable = value;
    }

    public function get sharpness():Number {
      return _sharpness;
    }

    public function set sharpness(value:Number):void {
      _sharpness = clamp(value, -400, 400);
    }

    public function get thickness():Number {
      return _thickness;
    }

    public function set thickness(value:Number):void {
      _thickness = clamp(value, -200, 200);
    }

    public function get type():String {
      return _type;
    }

    public function set type(value:String):void {
      _type = oneOf(nonNull(value, "type"), "type", ["dynamic", "input"]);
    }

    public function get useRichTextClipboard():Boolean {
      return _useRichTextClipboard;
    }

    public function set useRichTextClipboard(value:Boolean):void {
      _useRichTextClipboard = value;
    }

    public function get wordWrap():Boolean {
      return _wordWrap;
    }

    public function set wordWrap(value:Boolean):void {
      _wordWrap = value;
    }

    // A subclass may override any public member. So, except where Flash calls one too, those above rely on these.

    private function get content():RichText {
      followSheet();
      return _content ||= new RichText();
    }

    private function followSheet():void {
      if (markup !== null && sheetRevision != sheet.revision) readHtml(markup);
    }

    private function get defaultFormat():Object {
      return _defaultFormat || Formats.PLAIN;
    }

    private function get lastLayout():TextLayout {
      return _lastLayout ||= new TextLayout();
    }

    private function get box():Rectangle {
      if (_box) return _box;
      setMeasure(this, fittedBox);  // The constructor may not have run yet.
      return _box = new Rectangle(0, 0, 100, 100);
    }

    private function get html():String {
      return markup !== null ? markup : HtmlWriter.write(content);
    }

    private function show(newContent:RichText):void {
      _content = newContent;
      noteChange(0);
    }

    private function noteChange(index:int):void {
      lastLayout.forget(index);
      anchor = within(anchor);
      caret = within(caret);
    }

    private function readHtml(source:String):void {
      markup = sheet ? source : null;
      sheetRevision = sheet ? sheet.revision : 0;
      show(new HtmlReader(defaultFormat, sheet ? sheet.formats : {}, _multiline, _condenseWhite).read(source));
    }

    private function replace(begin:int, end:int, newText:String, format:Object):void {
      content.replace(begin, end, withReturns(newText), format);
      noteChange(begin);
    }

    private function restyle(begin:int, end:int, changes:Object):void {
      if (begin >= end) return;
      content.restyle(begin, end, changes);
      noteChange(begin);
    }

    private function within(index:int):int {
      return clamp(index, 0, content.length);
    }

    // With no index a range is the whole text, and with one it is a character.
    private function endOfRange(begin:int, end:int):int {
      if (end >= 0) return within(end);
      return begin < 0 ? content.length : within(within(begin) + 1);
    }

    private function get layout():TextLayout {
      return lastLayout.update(content, defaultFormat, _wordWrap ? box.width - 2 * GUTTER : Infinity);
    }

    private function rowAt(index:int):TextRow {
      if (index < 0 || index >= layout.rows.length) throwOutOfBounds();
      return layout.rows[index];
    }

    // As in Flash, autoSize acts only when something asks for the box.
    private function fittedBox():Rectangle {
      if (_autoSize == "none") return box;
      box.height = layout.height + 2 * GUTTER;
      if (_wordWrap) return box;
      var fitted:Number = layout.width + 2 * GUTTER;
      if (_autoSize != "left") box.x += (box.width - fitted) / (_autoSize == "center" ? 2 : 1);
      box.width = fitted;
      return box;
    }

    private function get windowWidth():Number {
      return fittedBox().width - 2 * GUTTER;
    }

    private function get windowHeight():Number {
      return fittedBox().height - 2 * GUTTER;
    }

    private function get topLine():int {
      return firstLine == 1 ? 1 : Math.min(firstLine, lastTopLine);
    }

    private function get lastTopLine():int {
      return layout.firstRowOfLastView(windowHeight) + 1;
    }

    private function get overhang():int {
      return _wordWrap ? 0 : Math.max(0, layout.width - windowWidth);
    }

    private function refuseWithSheet():void {
      if (sheet) Error.throwError(Error, 2009);
    }

    private static function throwOutOfBounds():void {
      Error.throwError(RangeError, 2006);
    }

    private static function withReturns(lines:String):String {
      return lines.split("\n").join("\r");
    }

    private static function inWholeTwips(pixels:Number):Number {
      return int(Math.min(pixels * 20, int.MAX_VALUE)) / 20;
    }

    private static function clamp(value:Number, low:Number, high:Number):Number {
      return Math.max(low, Math.min(value, high));
    }
  }
}
