// Vectors: counts ways to give change in a Vector.<int>, and spreads heat over a grid of Vector.<Number>.
function waysToPay(amount:int, firstCoin:int, step:int, coins:int):int {
    var ways:Vector.<int> = new Vector.<int>(amount + 1, true);
    ways[0] = 1;
    for (var coin:int = firstCoin; coins > 0; coin += step, coins--) {
        for (var i:int = coin; i <= amount; i++) {
            var sum:int = ways[i] + ways[i - coin];
            ways[i] = sum < 1000003 ? sum : sum - 1000003;
        }
    }
    return ways[amount];
}

function newGrid(size:int):Vector.<Vector.<Number>> {
    var grid:Vector.<Vector.<Number>> = new Vector.<Vector.<Number>>();
    for (var i:int = 0; i < size; i++) grid.push(new Vector.<Number>(size, true));
    return grid;
}

function spread(from:Vector.<Vector.<Number>>, to:Vector.<Vector.<Number>>):void {
    var last:int = from.length - 1;
    for (var y:int = 1; y < last; y++) {
        var above:Vector.<Number> = from[y - 1];
        var row:Vector.<Number> = from[y];
        var below:Vector.<Number> = from[y + 1];
        var target:Vector.<Number> = to[y];
        for (var x:int = 1; x < last; x++) target[x] = (above[x] + below[x] + row[x - 1] + row[x + 1]) * 0.25;
    }
}

const ways:int = waysToPay(20000, 1, 1, 400);
if (ways != waysToPay(20000, 400, -1, 400)) throw new Error("the order of the coins mattered");

const plate:Vector.<Vector.<Number>> = newGrid(101);
const spare:Vector.<Vector.<Number>> = newGrid(101);
plate[50][50] = 1e9;
for (var round:int = 0; round < 500; round++) {
    spread(plate, spare);
    spread(spare, plate);
}
if (!(Math.abs(plate[50][20] - plate[80][50]) < 0.001)) throw new Error("the heat spread unevenly");
trace("ways: " + ways + ", heat: " + Math.floor(plate[50][50]));
