// The values that loops give which share or remember something so as to stay linear. avmshell prints the same.
const FACE:String = String.fromCharCode(0xd83d, 0xde00);
const HALF:String = String.fromCharCode(0xd83d);

function digest(text:String):String {
  var sum:int = 0;
  for (var i:int = 0; i < text.length; i++) sum = (sum * 31 + text.charCodeAt(i)) % 1000003;
  return text.length + ":" + sum;
}

function words(count:int, between:String):String {
  var all:Array = [];
  for (var i:int = 0; i < count; i++) all.push("ab" + i);
  return all.join(between);
}

// Each earlier string must stay as it was.
function repeat(label:String, step:Function):void {
  var text:String = words(10, " ");
  var kept:Array = [];
  for (var i:int = 0; i < 120; i++) {
    text = step(text, i == 70 ? "\u2019" : String(i));
    if (i % 15 == 0) kept.push(text);
  }
  trace(label, digest(text), digest(kept.join()));
}

repeat("queue", function(text:String, piece:String):String { return (text + piece).substr(2); });
repeat("queue backwards", function(text:String, piece:String):String { return (piece + text).slice(0, -2); });
repeat("both ends", function(text:String, piece:String):String { return piece + text + piece; });
repeat("stack", function(text:String, piece:String):String { return (text + piece + ",").slice(0, -1); });
repeat("a look first", function(text:String, piece:String):String { return (text + "1").length % 2 ? text + piece : piece + text; });
repeat("cut by text", function(text:String, piece:String):String { return (text + piece).replace(text.charAt(0), ""); });
repeat("cut by pattern", function(text:String, piece:String):String { return (text + piece).replace(/^./, ""); });
repeat("change the end", function(text:String, piece:String):String { return text.replace(/.$/, piece + "$&"); });

function inTurn():void {
  var subjects:Array = [words(70, "\u2019"), words(70, FACE), words(70, HALF), words(70, FACE + HALF)];
  var patterns:Array = [/\d+./g, /\d+./g, /\d+./g, /\d+./g];
  var found:Array = [];
  for (var i:int = 0; i < 4 * 69; i++) {
    var match:Array = patterns[i % 4].exec(subjects[i % 4]);
    found.push(match[0], match.index, patterns[i % 4].lastIndex);
  }
  for each (var start:int in [330, 270, 300, 3]) {
    patterns[3].lastIndex = start;
    found.push(patterns[3].exec(subjects[3]).index);
  }
  trace("subjects in turn", digest(found.join()));
}
inTurn();

trace("callback", digest(words(60, "\u2019" + FACE).replace(/\w+/g, function(word:String, place:int, whole:String):String {
  return word.replace(/a/g, place);
})));

// A long subject is first searched near its start, where a match may seem to end too soon.
function nearAndFar():void {
  var padding:String = new Array(1001).join("..........");
  for each (var start:int in [0, 1019, 1022, 1024, 5000]) {
    var subject:String = padding.substr(0, start) + "Abbbbbc" + padding;
    trace(start, /ab+/i.exec(subject), subject.search(/ab+$/i), subject.search(/ab+\b/i), subject.search(/b(?!b)/i));
  }
}
nearAndFar();

function nearTheFront():void {
  var array:Array = words(40, " ").split(" ");
  var vector:Vector.<String> = Vector.<String>(array);
  for (var i:int = 0; i < 60; i++) {
    array.splice(i % 4, i % 3, i, -i);
    array.splice(1, i % 2);
    vector.splice(i % 4, i % 3, i, -i);
    vector.splice(1, i % 2);
  }
  trace("near the front", digest(array.join()), digest(vector.join()));
}
nearTheFront();

function sparse():void {
  var array:Array = [];
  for (var i:int = 0; i < 40; i++) array[2000000 + 2 * i] = i % 7;
  trace(array.indexOf(3, 2000010), array.lastIndexOf(3), array.indexOf(6), array.splice(-5, 3), array.length, array.slice(-4));
}
sparse();
