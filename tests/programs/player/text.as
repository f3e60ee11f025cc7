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


trace("-- runs follow any series of changes");
var seed:uint = 1;
function below(limit:int):int {
  seed = seed * 16807 % 2147483647;
  return seed % limit;
}
field.text = "";
var weights:Array = [];  // Whether each character should be bold.
var faults:int = 0;
for (var step:int = 0; step < 200; step++) {
  var begin:int = below(weights.length + 1);
  var end:int = begin + below(Math.min(weights.length - begin, 4) + 1);
  var isBold:Boolean = below(2) == 1;
  var count:int = end - begin;
  if (below(2) == 0) {
    count = below(6);
    isBold = end < weights.length && weights[end];
    field.replaceText(begin, end, "xxxxx".substr(0, count));
  } else {
    field.setTextFormat(new TextFormat(null, null, null, isBold), begin, end);
  }
  weights.splice(begin, end - begin);
  while (count-- > 0) weights.splice(begin, 0, isBold);
  var expected:Array = [];
  for (begin = 0; begin < weights.length; begin = end) {
    end = weights.indexOf(!weights[begin], begin);
    if (end < 0) end = weights.length;
    expected.push(begin + "-" + end + (weights[begin] ? "b" : ""));
  }
  if (runsOf(field) != expected.join(" ")) faults++;
}
trace(faults, field.length == weights.length, expected.length > 5);

trace("-- the clipboard's XML");
field.text = " a<b";
field.setTextFormat(new TextFormat("Arial", 9, 255, true), 2, 4);
trace(field.getXMLText(1));
var pasted:TextField = new TextField();
pasted.text = "[xx]";
pasted.insertXMLText(3, 1, field.getXMLText());
trace(pasted.text, runsOf(pasted), pasted.getTextFormat(3).size, pasted.caretIndex);
pasted.maxChars = 9;
pasted.insertXMLText(0, 0, field.getXMLText(), true);
trace(pasted.text, pasted.caretIndex);
attempt(function ():void { pasted.insertXMLText(0, 0, "<flashrichtext version='2'/>"); });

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
sheet.setStyle("H1", {fontSize: 30, marginLeft: "1.7px"});
trace(field.getTextFormat(0).size, field.getTextFormat(0).leftMargin, runsOf(field));
sheet.setStyle("i", {fontSize: 40});
field.htmlText = "<i class='loud'>a</i>";
trace(field.getTextFormat().size);
attempt(function ():void { sheet.setStyle("p", {textAlign: "middle"}); });
class Doubling extends StyleSheet {
  override public function transform(style:Object):TextFormat {
    trace("transform", style.fontSize);
    return new TextFormat(null, 2 * style.fontSize);
  }
}
field.styleSheet = new Doubling();
field.styleSheet.parseCSS("p { font-size: 7 }");
field.htmlText = "<p>a</p><p>b</p>";
trace(field.getTextFormat(0).size);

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
pasted.width = 1e12;
trace(pasted.width > 1e8);
field.wordWrap = true;
field.text = "aa bb cc dddddddd";
trace([0, 1, 2, 3].map(function (line:int, ...rest):String { return field.getLineText(line); }).join("|"));
field.scrollV = 9;
trace(field.numLines, field.maxScrollV, field.scrollV, field.bottomScrollV, field.maxScrollH);

trace("-- a subclass");
class Label extends TextField {
  public function Label() {
    text = "early";
    width = 30;
    trace(width);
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
