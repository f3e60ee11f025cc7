// A pattern that Flash does not compile matches nothing. One that is too much only for avm2 throws an error that says so.
function times(count:int, text:String):String {
  return new Array(count + 1).join(text);
}

function search(label:String, pattern:String, subject:String):void {
  try {
    trace(label, subject.search(new RegExp(pattern)));
  } catch (error:Error) {
    trace(label, error.message);
  }
}

search("406 captures deep", times(406, "(") + "a" + times(406, ")"), "ba");
search("407 captures deep", times(407, "(") + "a" + times(407, ")"), "ba");
search("677 groups deep", times(677, "(?:") + "a" + times(677, ")"), "ba");
search("678 groups deep", times(678, "(?:") + "a" + times(678, ")"), "ba");
search("500 choices deep", times(500, "(?:") + "a" + times(500, "|c)"), "ba");
search("501 choices deep", times(501, "(?:") + "a" + times(501, "|c)"), "ba");
search("500 captures", times(500, "(a)"), times(500, "a"));
search("a name of 32", "(?P<" + times(32, "n") + ">a)", "ba");
search("a name of 33", "(?P<" + times(33, "n") + ">a)", "ba");
search("many spaces", times(2100, "\\s") + "(a)", "b" + times(2100, " ") + "a");
search("many wide letters", times(2100, "\u0416") + "|a", "ba");
search("too large for Flash", "(?:abc){9000}|a", "ba");
search("too large for PCRE2", "(?:" + times(20, "\\s") + "){1500}|a", "ba");
search("many lookbehinds", times(2100, "(?<=b)") + "a", "ba");
