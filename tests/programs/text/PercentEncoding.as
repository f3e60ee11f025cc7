// escape, the URI functions and escapeMultiByte, with their inverses.
package {
  import flash.utils.escapeMultiByte;
  import flash.utils.unescapeMultiByte;

  public class PercentEncoding {
    public function PercentEncoding() {
      var text:String = "aZ9 !#$%&'()*+,-./:;=?@_~\u00e9\u20ac" + String.fromCharCode(0xd83d, 0xde00);
      trace(escape(text), unescape(escape(text)) == text);
      trace(encodeURI(text), decodeURI(encodeURI(text)) == text);
      trace(encodeURIComponent(text), decodeURIComponent(encodeURIComponent(text)) == text);
      trace(escapeMultiByte(text), unescapeMultiByte(escapeMultiByte(text)) == text);
      trace(escape(), escape(null), unescape("%4a%4 %u004A%u12 %zz%"), decodeURI("%2f%41%23"), decodeURIComponent("%2f"));

      for each (var wrong:String in ["%", "%4", "%zz", "%80", "%C3", "%C3%41", "%C0%80", "%F4%90%80%80", "%F8%88%80%80%80"]) {
        attempt(wrong, function():* { return decodeURIComponent(wrong); });
      }
      attempt("lead alone", function():* { return encodeURI(String.fromCharCode(0xd800)); });
      attempt("trail alone", function():* { return encodeURIComponent(String.fromCharCode(0xdc00, 65)); });
    }

    private function attempt(label:String, action:Function):void {
      try {
        trace(label + ":", action());
      } catch (error:Error) {
        trace(label + ":", error);
      }
    }
  }
}
