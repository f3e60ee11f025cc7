// Where Flash's patterns differ from PCRE2's. Each line is what avmshell prints, but for the cases of é in a SWF.
const FACE:String = String.fromCharCode(0xd83d, 0xde00);
const HALF:String = String.fromCharCode(0xd83d);

function spelled(text:*):String {
  if (text === undefined) return "-";
  var result:String = "";
  for (var i:int = 0; i < text.length; i++) {
    var unit:int = text.charCodeAt(i);
    result += unit >= 32 && unit < 127 ? text.charAt(i) : "<" + unit.toString(16) + ">";
  }
  return result;
}

function spelledAll(texts:Array):String {
  return texts.map(function(text:*, ...rest):String { return spelled(text); }).join();
}

function show(subject:String, flags:String, ...patterns):void {
  for each (var pattern:String in patterns) {
    var match:Array = new RegExp(pattern, flags).exec(subject);
    trace(spelled(pattern), flags, match ? match.index + " [" + spelledAll(match) + "]" : null);
  }
}

// Escapes.
show("aC8\u0001$", "", "\\p{L}", "\\X", "\\u0061", "\\N", "\\C", "\\o{141}", "\\x{61}", "\\141", "\\cA", "\\$\\k", "(?X)\\C");
show("\u000081{6g}", "", "\\81", "\\x8", "\\x", "\\0\\Q8\\E+1", "\\x{110000}|1", "8\u0000ignored(");

// Classes.
show(";<-z", "", "[.,;.]", "[=<>!=]", "[:;:]", "[[:digit:]-z]+", "[:alpha:]", "[[.a.]]", "[[:wrong:]]", "[z-a]", "[\\Q]-\\E]");
show("p\u0000]\u0008", "", "[\\p]", "[]", "[^]+", "[]]", "[\\b]", "[a-\\p]");
show("\u0416a", "", "[\\W]", "[\\W\u0100]", "[^\\W]", "[[:^alpha:]]", "[\\H]", "[^a]");
show("\u3000\u00a0 ", "", "\\s+", "[\\s]+", "[\\S]+", "\\h+");
show("\u000b", "", "[\\s\\S]", "[\\S\\s]");
show("aB", "i", "[[:upper:]]+", "[[:^lower:]]", "[^b]+", "[Z-a]");

// Only ASCII has two cases, whatever else the subject holds.
for each (var tail:String in ["", "\u0416", FACE, HALF]) {
  show("\u00c9\u00e9aA" + tail, "i", "\u00e9", "[\u00e0-\u00ff]+", "(.)\\1");
  show("\u212a\u017fKS" + tail, "i", "k", "[r-t]");
}

// Quantifiers.
show("aab", "", "a{,2}|b", "a{2}{1}", "(?=a)*", "^*a", "a(?#)+", "a\\E+", "a(?i)+", "a{2,1}", "a{65536}|b", "(?U)a+", "a++a");
show("aab", "x", "a +", "a+ ?", "a # x\u2028 b", "(?-x)a b|b", "a\u000bb|b");

// Groups, names and calls.
show("xx", "", "(?P<1a>x)", "(?P<>x)", "(?<>x)", "(?P<a>x)(?P<a>x)", "(?J)(?P<a>x)(?P<a>x)", "(?P<ab>x)(?P=a)",
     "(?&n)(?<n>x)", "(?|(y)|(x))\\1", "\\2(x)", "(x)\\g{-1}", "(x)\\g<1>", "(?n)x", "(*UTF8)x", "(*MARK:a)x", "(?C7)x");
show("aab", "", "(?1)ab(a+){0}", "^(?1)ab|(a+)c", "(a?(?1))", "(?(5)x|b)", "(?(?=b)b|c|d)", "(?(DEFINE)(b))a(?1)",
     "a(?=a\\K)", "a\\Kb");
trace(/(?<a>x)/.exec("x").a, /(?<a>x)(?P<b>y)/.exec("xy").a, new RegExp("(?P<1>a)(b)(?P<0>c)").exec("abc"));

// Lookbehind.
show("a b", "", "(?<=a|a )b", "(?<=(a|a ))b", "(?<=\\h)b", "(?<=[^x]{2})b", "(?<=[^xy]{2})b", "(?<=(x+){0} )b", "(a)(?<=\\1)",
     "(?<=( )+)b");

// A repetition forgets what the one before captured.
show("ac", "", "(a(b*)|c)*", "(?:(c)|a(b?))+", "(?:(c)|(?=(a))a)+", "((b?)[ac])*");

// A match starts inside CR LF only if the pattern names one of the two.
show("\r\n", "", "\\s$(?<=\\s\\s)", "[\\s]$(?<=\\s\\s)", "(*LF).", "(*CR).");

// An index counts a pair as one, and half a pair reads as U+FFFD.
var mixed:String = "\u00e9" + FACE + "a" + HALF + "b";
show(mixed, "", "a.", "\\x{1f600}", "[\\x{d800}-\\x{dfff}]", HALF, "\ufffd", "^.{5}$");
var letter:RegExp = /[ab]/g;
while (letter.test(mixed)) trace(letter.lastIndex);
trace(mixed.search(/b/), spelledAll(mixed.split(/a/)), spelled(mixed.replace(/x/, "")), letter.exec(mixed).input == mixed);
trace(spelled(mixed.replace(letter, function(found:String, place:int, whole:String):* { return place; })));
var end:RegExp = /$/g;
for (var start:int = 0; start < 5; start++) {
  end.lastIndex = start;
  trace(start, end.test("\u3000"));
}

// NUL in a replacement.
trace(spelled("abc".replace(/b/, "1\u00002")), spelled("ab\u0000c".replace(/a/, "$'")),
      spelled("abc".replace(/b/, function():String { return "1\u00002"; })));
