// Arrays: sorts numbers through a binary heap that grows and shrinks.
function insert(heap:Array, item:int):void {
    var at:int = heap.length;
    heap.push(item);
    while (at > 0) {
        var parent:int = (at - 1) >> 1;
        if (heap[parent] <= item) break;
        heap[at] = heap[parent];
        at = parent;
    }
    heap[at] = item;
}

function removeLeast(heap:Array):int {
    var least:int = heap[0];
    var item:int = heap.pop();
    var size:int = heap.length;
    if (size == 0) return least;
    var at:int = 0;
    for (var child:int = 1; child < size; child = 2 * at + 1) {
        if (child + 1 < size && heap[child + 1] < heap[child]) child++;
        if (item <= heap[child]) break;
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = item;
    return least;
}

// The stride is coprime to the count, so each number below the count comes once.
function sortShuffled(count:int, stride:int):int {
    var heap:Array = [];
    for (var i:int = 0; i < count; i++) insert(heap, i * stride % count);
    var sorted:int = 0;
    for (; heap.length > 0; sorted++) {
        if (removeLeast(heap) != sorted) throw new Error("out of order");
    }
    return sorted;
}

var total:int = 0;
for (var stride:int = 7001; stride <= 7030; stride++) total += sortShuffled(20011, stride);
trace("sorted: " + total);
