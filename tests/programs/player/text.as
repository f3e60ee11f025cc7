// TextField, TextFormat and StyleSheet.
import flash.text.*;

function attempt(action:Function):void {
  try {
    action();
    trace("no error");
  } catch (e:Error) {
    trace(e);
  }
}

function show(text:String):void {
  trace(JSON.stringify(text));
}

function runsOf(field:TextField):String {
  return field.getTextRuns().map(function (run:TextRun, ...rest):String {
    return run.beginIndex + "-" + run.endIndex + (run.textFormat.bold ? "b" : "");
  }).join(" ");
}

trace("-- formats");
var format:TextFormat = new TextFormat("Arial", 2.5, 0xFF0000, "yes");
format.leading = 3.5;
format.indent = NaN;
format.tabStops = [1.4, "7"];
format.tabStops.push(9);
trace(format.size, format.bold, format.italic, format.leading, format.indent, format.tabStops, format.display);
attempt(function ():void { format.align = "middle"; });

trace("-- text");
var field:TextField = new TextField();
trace(field.width, field.height, field.type, field.numLines, field.textHeight, field.defaultTextFormat.font);
field.text = "one\ntwo";
field.appendText(" three");
field.replaceText(0, 3, "1");
show(field.text);
field.setSelection(5, 2);
trace(field.selectedText, field.caretIndex, field.selectionBeginIndex);
field.replaceSelectedText("2");
trace(field.numLines, field.getLineText(1), field.getLineOffset(1), field.getLineLength(0), field.caretIndex,
      field.getLineIndexOfChar(1), field.getFirstCharInParagraph(4), field.getParagraphLength(0));
attempt(function ():void { field.text = null; });
attempt(function ():void { field.getLineText(2); });
attempt(function ():void { field.autoSize = "both"; });

trace("-- ranges");
field.text = "abcdef";
field.setTextFormat(new TextFormat(null, null, null, true), 2, 4);
trace(runsOf(field), field.getTextFormat().bold, field.getTextFormat().size, field.getTextFormat(2).bold);
field.replaceText(2, 2, "+");
trace(runsOf(field));
field.replaceText(2, 5, "");
trace(runsOf(field));
attempt(function ():void { field.setTextFormat(format, 0, 9); });

trace("-- HTML");
field.htmlText = "<p>a<br>b</p>";
show(field.text);
field.multiline = true;
field.htmlText = "<P align='center'>a<b>&lt;<i>c</i></b><font color='#f00' size='+2'>d</font></p>" +
                 "<li><a href='x?a>b'>e&#65;&what;</a></li></u><!-- no -->f<broken";
show(field.text);
trace(field.htmlText);
var again:TextField = new TextField();
again.multiline = true;
again.htmlText = field.htmlText;
show(again.text);
field.condenseWhite = true;
field.htmlText = "<textformat leading='2' tabstops='1, 2'>  a \n <u> b</u></textformat>";
trace(field.htmlText);

trace("-- style sheets");
var sheet:StyleSheet = new StyleSheet();
sheet.parseCSS("/* two */ H1, .Loud { font-weight: bold; font-size: 20px; color: #00ff00 } quiet { display: none; }");
sheet.parseCSS("good { color: #fff } bad { no colon }");
sheet.parseCSS("spaced name { color: red }");
sheet.parseCSS("open { color: red");
sheet.parseCSS("lines {\n  text-align: right\n  link: a:b; empty:;\n  color: red\n}");
trace(sheet.getStyle("lines").textAlign, sheet.getStyle("lines").link, JSON.stringify(sheet.getStyle("lines").color));
trace(sheet.styleNames.sort(), sheet.getStyle("h1").fontSize, sheet.transform({fontFamily: "serif, X"}).font);
field.styleSheet = sheet;
field.htmlText = "<h1>a</h1>b<span class='loud'>c</span>";
show(field.text);
trace(runsOf(field), field.getTextFormat(0).size, field.htmlText);
attempt(function ():void { field.appendText("x"); });

trace("-- sizes");
field = new TextField();
field.text = "12345\n123";
trace(field.textWidth, field.textHeight, field.getLineMetrics(1).width, field.getCharBoundaries(7),
      field.getCharIndexAtPoint(9, 20), field.getLineIndexAtPoint(50, 90));
field.autoSize = "right";
trace(field.x, field.width, field.height);
field.autoSize = "none";
field.width = 40;
trace(field.scaleX, field.width);
field.wordWrap = true;
field.text = "aa bb cc dddddddd";
trace([0, 1, 2, 3].map(function (line:int, ...rest):String { return field.getLineText(line); }).join("|"));
field.scrollV = 9;
trace(field.numLines, field.maxScrollV, field.scrollV, field.bottomScrollV, field.maxScrollH);

trace("-- a subclass");
class Label extends TextField {
  public function Label() {
    text = "early";
    super();
  }
  override public function replaceText(begin:int, end:int, newText:String):void {
    super.replaceText(begin, end, newText.toUpperCase());
  }
}
field = new Label();
field.appendText(" late");
trace(field.text);

trace("-- a log");
field = new TextField();
for (var i:int = 0; i < 300; i++) {
  field.appendText("line " + i + (i % 2 ? "\n" : " "));
  field.scrollV = field.maxScrollV;
}
trace(field.numLines, field.scrollV, field.textWidth, field.getLineText(149).length);
