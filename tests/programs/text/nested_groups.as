// Flash compiles groups to a depth that depends on whether they capture. A deeper pattern matches nothing.
function search(opening:String, depth:int):int {
  var pattern:String = new Array(depth + 1).join(opening) + "a" + new Array(depth + 1).join(")");
  return "ba".search(new RegExp(pattern));
}

trace(search("(", 406), search("(", 407));
trace(search("(?:", 500), search("(?:", 678));
trace(new RegExp(new Array(501).join("(a)")).test(new Array(501).join("a")));
