package avm2.player {
  // Breaks text into rows. In place of fonts, every character is half its size wide, and reaches its size above the
  // baseline and a quarter of that below.
  public final class TextLayout {
    public const rows:Array = [];  // Of TextRow. Never empty after update().
    private var content:RichText;
    private var wrapWidth:Number = Infinity;
    private var isComplete:Boolean;

    // The text has changed from this index on. Earlier paragraphs keep their rows, so appending to a log stays cheap.
    public function forget(index:int):void {
      isComplete = false;
      while (rows.length > 0 && (lastRow.end > index || !endsParagraph(lastRow))) rows.pop();
    }

    public function update(newContent:RichText, defaultFormat:Object, newWrapWidth:Number):TextLayout {
      if (newWrapWidth != wrapWidth) forget(0);
      if (isComplete) return this;
      content = newContent;
      wrapWidth = newWrapWidth;
      for (var begin:int = rows.length > 0 ? lastRow.end : 0; begin < content.length; begin = lastRow.end) {
        addParagraph(begin, content.paragraphEnd(begin));
      }
      if (rows.length == 0 || endsParagraph(lastRow)) addRow(begin, defaultFormat).ascent = sizeOf(defaultFormat);
      isComplete = true;
      return this;
    }

    public function get width():Number {
      return lastRow.widestSoFar;
    }

    // An empty row at the end takes no room.
    public function get height():Number {
      if (lastRow.begin < lastRow.end) return lastRow.bottom;
      return rows.length > 1 ? rows[rows.length - 2].bottom : 0;
    }

    public function widthOf(begin:int, end:int):Number {
      var total:Number = 0;
      content.forEachRun(begin, end, function (from:int, to:int, format:Object):void {
        total += (to - from) * advanceOf(format);
      });
      return total;
    }

    public function rowOfChar(index:int):int {
      return firstRow(function (row:TextRow):Boolean { return row.end > index; });
    }

    // This and the next give -1 where there is none.
    public function rowAtHeight(y:Number):int {
      var index:int = firstRow(function (row:TextRow):Boolean { return row.bottom + row.leading > y; });
      return y >= 0 && index < rows.length ? index : -1;
    }

    public function charAtWidth(row:TextRow, x:Number):int {
      if (x < 0 || x >= row.width) return -1;
      for (var index:int = row.begin; index < row.end; index++) {
        x -= advanceOf(content.formatAt(index));
        if (x < 0) return index;
      }
      return -1;
    }

    public function lastRowInView(first:int, viewHeight:Number):int {
      var limit:Number = rows[first].top + viewHeight;
      return Math.max(first, firstRow(function (row:TextRow):Boolean { return row.bottom > limit; }) - 1);
    }

    public function firstRowOfLastView(viewHeight:Number):int {
      var top:Number = height - viewHeight;
      return Math.min(rows.length - 1, firstRow(function (row:TextRow):Boolean { return row.top >= top; }));
    }

    private function addParagraph(begin:int, end:int):void {
      var format:Object = content.formatAt(begin);
      var visibleEnd:int = content.text.charAt(end - 1) == "\r" ? end - 1 : end;
      var indent:Number = format.indent;
      while (begin < end) {
        var row:TextRow = addRow(begin, format);
        row.leftMargin += indent;
        var stop:int = wrapPoint(begin, visibleEnd, wrapWidth - row.leftMargin - format.rightMargin);
        row.end = begin = stop < visibleEnd ? stop : end;
        row.width = widthOf(row.begin, stop);
        row.ascent = largestSize(row.begin, Math.max(stop, row.begin + 1));
        row.widestSoFar = Math.max(row.widestSoFar, row.width);
        indent = 0;
      }
    }

    private function addRow(begin:int, paragraph:Object):TextRow {
      var row:TextRow = new TextRow();
      row.begin = row.end = begin;
      row.paragraph = paragraph;
      row.leftMargin = paragraph.leftMargin + paragraph.blockIndent;
      if (rows.length > 0) {
        row.top = lastRow.bottom + lastRow.leading;
        row.widestSoFar = lastRow.widestSoFar;
      }
      rows.push(row);
      return row;
    }

    // After the last space or hyphen that fits, or else within the word. Spaces may hang over the edge.
    private function wrapPoint(begin:int, end:int, room:Number):int {
      if (room == Infinity) return end;
      var afterGap:int = 0;
      for (var index:int = begin; index < end; index++) {
        var character:String = content.text.charAt(index);
        room -= advanceOf(content.formatAt(index));
        if (room < 0 && character != " " && index > begin) return afterGap || index;
        if (character == " " || character == "-") afterGap = index + 1;
      }
      return end;
    }

    private function largestSize(begin:int, end:int):Number {
      var largest:Number = 0;
      content.forEachRun(begin, end, function (from:int, to:int, format:Object):void {
        largest = Math.max(largest, sizeOf(format));
      });
      return largest;
    }

    // The index of the first row that passes, given that all later ones do too.
    private function firstRow(passes:Function):int {
      var low:int = 0;
      var high:int = rows.length;
      while (low < high) {
        var middle:int = (low + high) >> 1;
        if (passes(rows[middle])) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
    }

    private function get lastRow():TextRow {
      return rows[rows.length - 1];
    }

    private function endsParagraph(row:TextRow):Boolean {
      return row.begin < row.end && content.text.charAt(row.end - 1) == "\r";
    }

    private static function sizeOf(format:Object):Number {
      return Math.max(0, format.size);
    }

    private static function advanceOf(format:Object):Number {
      return Math.max(0, sizeOf(format) / 2 + (isFinite(format.letterSpacing) ? format.letterSpacing : 0));
    }
  }
}
