// Prints a line for each case in the file that compare.py names, from the given one on.
import avmplus.File;
import avmplus.System;

function spelled(value:*):String {
  if (value is Array) return "[" + value.map(function(item:*, ...rest):String { return spelled(item); }).join() + "]";
  if (!(value is String)) return String(value);
  var text:String = "'";
  for (var i:int = 0; i < value.length; i++) {
    var unit:int = value.charCodeAt(i);
    text += unit >= 32 && unit < 127 ? value.charAt(i) : "<" + unit.toString(16) + ">";
  }
  return text + "'";
}

function withProperties(match:Array):String {
  var names:Array = [];
  for (var name:* in match) {
    if (name is String && name != "input") names.push(name + "=" + spelled(match[name]));
  }
  return spelled(match) + " " + names.sort().join();
}

function results(source:String, flags:String, subject:String, form:String, start:int):Array {
  var pattern:RegExp = new RegExp(source, flags);
  var lines:Array = [];
  pattern.lastIndex = start;
  lines.push("exec " + withProperties(pattern.exec(subject)) + " " + pattern.lastIndex);
  lines.push("test " + pattern.test(subject) + " " + pattern.lastIndex);
  lines.push("match " + withProperties(subject.match(pattern)) + " " + pattern.lastIndex);
  lines.push("search " + subject.search(pattern));
  lines.push("split " + spelled(subject.split(pattern)) + spelled(subject.split(pattern, start + 2)));
  lines.push("replace " + spelled(subject.replace(pattern, form)));
  var calls:Array = [];
  var replaced:String = subject.replace(pattern, function(...args):String {
    calls.push(args);
    return form.split("\u0000")[0];  // Whether Flash keeps a NUL here depends on how the string was made.
  });
  lines.push("callback " + spelled(replaced) + spelled(calls) + " " + pattern.lastIndex);
  return lines;
}

for each (var inputs:Array in (JSON.parse(File.read(System.argv[0])) as Array).slice(int(System.argv[1]))) {
  try {
    trace(results.apply(null, inputs).join("\t"));
  } catch (error:Error) {
    trace("throws " + error.message);
  }
}
