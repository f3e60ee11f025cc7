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
      replace(length, length, more, format);
      return this;
    }

    public function replace(begin:int, end:int, newText:String, format:Object):void {
      var first:int = cutAt(begin);
      var count:int = cutAt(end) - first;
      if (count > 0) removeRuns(first, count);
      var growth:int = newText.length - (end - begin);
      for (var run:int = first; run < ends.length; run++) ends[run] += growth;
      if (newText.length > 0) insertRun(first, begin + newText.length, format);
      joinEqualRuns(first, first + 1);
      text = begin == length ? text + newText : text.substring(0, begin) + newText + text.substring(end);
    }

    public function restyle(begin:int, end:int, changes:Object):void {
      var first:int = cutAt(begin);
      var past:int = cutAt(end);
      for (var run:int = first; run < past; run++) formats[run] = Formats.overlay(formats[run], changes);
      joinEqualRuns(first, past);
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

    // Makes a run start at the index, and returns its number.
    private function cutAt(index:int):int {
      if (index == length) return ends.length;
      var run:int = runAt(index);
      if (index == (run == 0 ? 0 : ends[run - 1])) return run;
      insertRun(run, index, formats[run]);
      return run + 1;
    }

    // Each run from `first` to `last` joins the one before it, if they have the same format.
    private function joinEqualRuns(first:int, last:int):void {
      for (var run:int = Math.min(last, ends.length - 1); run >= first && run > 0; run--) {
        if (Formats.agree(formats[run - 1], formats[run], Formats.ALL)) removeRuns(run - 1, 1);
      }
    }

    private function insertRun(run:int, end:int, format:Object):void {
      ends.splice(run, 0, end);
      formats.splice(run, 0, format);
    }

    private function removeRuns(first:int, count:int):void {
      ends.splice(first, count);
      formats.splice(first, count);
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
