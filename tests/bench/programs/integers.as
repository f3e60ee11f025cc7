// Integer arithmetic and branches: counts coprime pairs by Euclid's algorithm, and again by Euler's totient.
function coprimePairsByEuclid(limit:int):int {
    var count:int = 0;
    for (var n:int = 1; n <= limit; n++) {
        for (var m:int = 1; m <= n; m++) {
            var a:int = n;
            var b:int = m;
            while (a != b) {
                if (a > b) a -= b;
                else b -= a;
            }
            if (a == 1) count++;
        }
    }
    return count;
}

function totientSum(limit:int):int {
    var sum:int = 0;
    for (var n:int = 1; n <= limit; n++) {
        var rest:int = n;
        var totient:int = n;
        for (var factor:int = 2; rest > 1; factor++) {
            if (rest % factor != 0) continue;
            totient -= totient / factor;
            while (rest % factor == 0) rest /= factor;
        }
        sum += totient;
    }
    return sum;
}

const pairs:int = coprimePairsByEuclid(1800);
if (pairs != totientSum(1800)) throw new Error("the two counts differ");
trace("coprime pairs: " + pairs);
