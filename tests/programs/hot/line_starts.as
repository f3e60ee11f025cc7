// A long subject is first searched near by. A line may start just where that part ends.
var tail:String = new Array(21000).join("."), wrong:int = 0;
for each (var size:int in [64, 128, 256, 512, 1024, 2048]) {
  for (var at:int = size - 4; at < size + 1; at++) {
    var subject:String = tail.substr(0, at) + "a\nb" + tail;
    if (/a(?:\n^b)?/im.exec(subject)[0] != "a\nb" || /a\n(?!^)/im.test(subject)) wrong++;
  }
}
trace(wrong);
