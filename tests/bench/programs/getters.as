// Getters and setters: finds the boxes that overlap, before and after all of them move by the same distance.
class Box {
    private var x:int;
    private var y:int;
    private var size:int;

    public function Box(x:int, y:int, size:int) {
        this.x = x;
        this.y = y;
        this.size = size;
    }

    public function get left():int { return x; }
    public function set left(value:int):void { x = value; }
    public function get right():int { return x + size; }
    public function get top():int { return y; }
    public function get bottom():int { return y + size; }
}

function countOverlaps(boxes:Vector.<Box>):int {
    var count:int = 0;
    for (var i:int = 0; i < boxes.length; i++) {
        var a:Box = boxes[i];
        for (var j:int = 0; j < i; j++) {
            var b:Box = boxes[j];
            if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) count++;
        }
    }
    return count;
}

const boxes:Vector.<Box> = new Vector.<Box>();
for (var i:int = 0; i < 1900; i++) boxes.push(new Box(i * 389 % 1009, i * i % 997, 50 + i % 200));
const overlaps:int = countOverlaps(boxes);
for each (var box:Box in boxes) box.left += 25;
if (overlaps != countOverlaps(boxes)) throw new Error("moving changed the count");
trace("overlaps: " + overlaps);
