// Virtual calls: differentiates an expression tree, and integrates the result to get the expression back.
class Term {
    public function at(x:Number):Number { throw new Error("abstract"); }
    public function derivative():Term { throw new Error("abstract"); }
}

class Constant extends Term {
    private var value:Number;

    public function Constant(value:Number) { this.value = value; }
    override public function at(x:Number):Number { return value; }
    override public function derivative():Term { return new Constant(0); }
}

class Variable extends Term {
    override public function at(x:Number):Number { return x; }
    override public function derivative():Term { return new Constant(1); }
}

class Sum extends Term {
    private var left:Term;
    private var right:Term;

    public function Sum(left:Term, right:Term) {
        this.left = left;
        this.right = right;
    }

    override public function at(x:Number):Number { return left.at(x) + right.at(x); }
    override public function derivative():Term { return new Sum(left.derivative(), right.derivative()); }
}

class Product extends Term {
    private var left:Term;
    private var right:Term;

    public function Product(left:Term, right:Term) {
        this.left = left;
        this.right = right;
    }

    override public function at(x:Number):Number { return left.at(x) * right.at(x); }

    override public function derivative():Term {
        return new Sum(new Product(left.derivative(), right), new Product(left, right.derivative()));
    }
}

function integrate(term:Term, slices:int):Number {
    var sum:Number = 0;
    for (var i:int = 0; i < slices; i++) sum += term.at((i + 0.5) / slices);
    return sum / slices;
}

var polynomial:Term = new Constant(1);
for (var i:int = 1; i <= 8; i++) polynomial = new Product(polynomial, new Sum(new Variable(), new Constant(i)));
const area:Number = integrate(polynomial.derivative(), 70000);
if (!(Math.abs(area - (polynomial.at(1) - polynomial.at(0))) < 0.01)) throw new Error("wrong area");
trace("area: " + Math.round(area));
