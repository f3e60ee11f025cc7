// Allocation and collection: an immutable search tree, which copies a path for each key that it gains.
class Tree {
    public var left:Tree;
    public var key:int;
    public var right:Tree;

    public function Tree(left:Tree, key:int, right:Tree) {
        this.left = left;
        this.key = key;
        this.right = right;
    }
}

function withKey(tree:Tree, key:int):Tree {
    if (tree == null) return new Tree(null, key, null);
    if (key < tree.key) return new Tree(withKey(tree.left, key), tree.key, tree.right);
    return new Tree(tree.left, tree.key, withKey(tree.right, key));
}

function sumOfKeys(tree:Tree):Number {
    return tree == null ? 0 : sumOfKeys(tree.left) + tree.key + sumOfKeys(tree.right);
}

// The stride is coprime to the count, so each number below the count comes once.
function build(count:int, stride:int):Tree {
    var tree:Tree = null;
    for (var i:int = 0; i < count; i++) tree = withKey(tree, i * stride % count);
    return tree;
}

var total:Number = 0;
for (var stride:int = 12361; stride <= 12364; stride++) total += sumOfKeys(build(20011, stride));
if (total != 4 * 20011 * 20010 / 2) throw new Error("keys were lost");
trace("sum of keys: " + total);
