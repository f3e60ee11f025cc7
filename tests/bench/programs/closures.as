// Closures: sums the squares of odd numbers with sequences that are functions, and compares with the formula.
function range(count:int):Function {
    return function (visit:Function):void {
        for (var i:int = 0; i < count; i++) visit(i);
    };
}

function filter(sequence:Function, keeps:Function):Function {
    return function (visit:Function):void {
        sequence(function (item:int):void { if (keeps(item)) visit(item); });
    };
}

function map(sequence:Function, change:Function):Function {
    return function (visit:Function):void {
        sequence(function (item:int):void { visit(change(item)); });
    };
}

function sum(sequence:Function):Number {
    var total:Number = 0;
    sequence(function (item:int):void { total += item; });
    return total;
}

function sumOfOddSquares(count:int):Number {
    var odd:Function = filter(range(2 * count), function (n:int):Boolean { return n % 2 == 1; });
    return sum(map(odd, function (n:int):int { return n * n; }));
}

var grandTotal:Number = 0;
for (var n:int = 1; n <= 2800; n++) {
    var squares:Number = sumOfOddSquares(n);
    if (squares != n * (4 * n * n - 1) / 3) throw new Error("wrong sum for " + n);
    grandTotal += squares;
}
trace("total: " + grandTotal);
