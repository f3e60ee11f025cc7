// The typed engine computes in integers where that is exact. These are the edges of that.
function sign(x:Number):String { return 1 / x < 0 ? "-" + Math.abs(x) : "+" + x; }
function product(a:int, b:int):Number { return a * b; }
function wrappedProduct(a:int, b:int):int { return a * b; }
function scaled(a:int):Number { return a * -3; }
function maskedProducts(a:int, b:int):int { return (a & 0x3fff) * b + (b & 0x7fff) * a; }
function negated(a:int):Number { return -a; }
function remainder(a:int, b:int):Number { return a % b; }
function wrappedRemainder(a:int, b:int):int { return a % b; }
function byTen(a:int):Number { return a % 10; }
function wrappedQuotient(a:int, b:int):int { return a / b; }
function sum(a:int, b:uint):Number { return a + b; }
function unsignedDifference(a:uint, b:uint):uint { return a - b; }
function order(a:int, b:uint):String { return [a < b, a <= b, a == b, a >= b, a > b, 5 < a, 5 >= a].join(); }
function shifted(a:int, b:int):String { return [a << b, a >> b, a >>> b, a >>> 0, ~a].join(); }

var edges:Vector.<int> = new <int>[0, 1, -1, 5, -20, 2147483647, -2147483648];
for each (var a:int in edges) {
    trace(a, sign(scaled(a)), sign(negated(a)), sign(byTen(a)));
    for each (var b:int in edges) {
        trace(" ", b, sign(product(a, b)), wrappedProduct(a, b), maskedProducts(a, b), sign(remainder(a, b)),
            wrappedRemainder(a, b), wrappedQuotient(a, b), sum(a, b), unsignedDifference(a, b), order(a, b), shifted(a, b));
    }
}

function rounded(x:Number):String {
    return [sign(Math.floor(x)), sign(Math.ceil(x)), sign(Math.min(x, 0)), sign(Math.max(x, 0)), int(x), uint(x), sign(x / 4)].join();
}
for each (var x:Number in [0, -0.5, 0.5, -2.5, 1 / -Infinity, 4294967296.5, 1e19, -1e21, Infinity, NaN]) trace(rounded(x));
