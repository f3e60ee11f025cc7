// Static calls: counts by plain recursion the subsets of a set, and the partitions of a number in two ways.
class Counting {
    public static function choose(n:int, k:int):int {
        if (k == 0 || k == n) return 1;
        return choose(n - 1, k - 1) + choose(n - 1, k);
    }

    public static function intoOddParts(n:int, smallest:int):int {
        if (n == 0) return 1;
        if (smallest > n) return 0;
        return intoOddParts(n - smallest, smallest) + intoOddParts(n, smallest + 2);
    }

    public static function intoDistinctParts(n:int, smallest:int):int {
        if (n == 0) return 1;
        if (smallest > n) return 0;
        return intoDistinctParts(n - smallest, smallest + 1) + intoDistinctParts(n, smallest + 1);
    }
}

var subsets:int = 0;
for (var size:int = 0; size <= 23; size++) subsets += Counting.choose(23, size);
if (subsets != Math.pow(2, 23)) throw new Error("wrong number of subsets");
const partitions:int = Counting.intoOddParts(90, 1);
if (partitions != Counting.intoDistinctParts(90, 1)) throw new Error("the two counts differ");
trace("subsets: " + subsets + ", partitions: " + partitions);
