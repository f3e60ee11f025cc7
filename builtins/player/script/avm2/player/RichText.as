package avm2.player {
  // Text in runs that each have one format. "\r" ends a paragraph. Indices must lie within the text.
  public final class RichText {
    public var text:String = "";
    // Of each run. None is empty, and neighbours differ.
    private const ends:Vector.<int> = new Vector.<int>();
    private const formats:Array = [];

    public function get length():int {
      return text.length;
    }

    public function append(more:String, format:Object):RichText {
      if (more.length == 0) return this;
      text += more;
      if (formats.length > 0 && Formats.agree(formats[formats.length - 1], format, Formats.ALL)) {
        ends.pop();
      } else {
        formats.push(format);
      }
      ends.push(text.length);
      return this;
    }

    // Returns the result, which is this object if the text only grows at its end.
    public function replace(begin:int, end:int, newText:String, format:Object):RichText {
      if (begin == length) return append(newText, format);
      return new RichText().appendPart(this, 0, begin).append(newText, format).appendPart(this, end, length);
    }

    public function restyle(begin:int, end:int, changes:Object):RichText {
      return new RichText().appendPart(this, 0, begin).appendPart(this, begin, end, changes)
                           .appendPart(this, end, length);
    }

    public function formatAt(index:int):Object {
      return formats[runAt(index)];
    }

    // What all the characters of the range have in common.
    public function sharedFormat(begin:int, end:int):Object {
      var shared:Object = null;
      forEachRun(begin, end, function (from:int, to:int, format:Object):void {
        shared = shared ? Formats.common(shared, format) : format;
      });
      return shared || {};
    }

    // Calls `visit(begin, end, format)` for the part of each run that lies in the range.
    public function forEachRun(begin:int, end:int, visit:Function):void {
      for (var run:int = runAt(begin); begin < end; begin = ends[run++]) {
        visit(begin, Math.min(ends[run], end), formats[run]);
      }
    }

    public function paragraphBegin(index:int):int {
      return index == 0 ? 0 : text.lastIndexOf("\r", index - 1) + 1;
    }

    // Past the "\r", if there is one.
    public function paragraphEnd(index:int):int {
      return text.indexOf("\r", index) + 1 || length;
    }

    private function appendPart(source:RichText, begin:int, end:int, changes:Object = null):RichText {
      source.forEachRun(begin, end, function (from:int, to:int, format:Object):void {
        append(source.text.substring(from, to), changes ? Formats.overlay(format, changes) : format);
      });
      return this;
    }

    private function runAt(index:int):int {
      var low:int = 0;
      var high:int = ends.length;
      while (low < high) {
        var middle:int = (low + high) >> 1;
        if (ends[middle] <= index) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
