// Number arithmetic and branches: the escape times of a Julia set, whose two halves must mirror each other.
function escapeSteps(side:Number, size:int):int {
    var total:int = 0;
    for (var row:int = 1; row <= size; row++) {
        for (var column:int = -size; column <= size; column++) {
            var x:Number = side * 1.5 * column / size;
            var y:Number = side * row / size;
            var steps:int = 0;
            while (steps < 200 && x * x + y * y < 4) {
                var nextX:Number = x * x - y * y - 0.8;
                y = 2 * x * y + 0.156;
                x = nextX;
                steps++;
            }
            total += steps;
        }
    }
    return total;
}

const upper:int = escapeSteps(1, 340);
if (upper != escapeSteps(-1, 340)) throw new Error("the halves differ");
trace("steps in each half: " + upper);
