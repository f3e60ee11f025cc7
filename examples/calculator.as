// Parses and evaluates arithmetic: interfaces, closures, a regular expression, vectors and exceptions.
interface Expression {
    function evaluate():Number;
}

class Literal implements Expression {
    private var value:Number;

    public function Literal(value:Number) { this.value = value; }
    public function evaluate():Number { return value; }
    public function toString():String { return String(value); }
}

class Operation implements Expression {
    private static const RULES:Object = {
        "+": function (a:Number, b:Number):Number { return a + b; },
        "-": function (a:Number, b:Number):Number { return a - b; },
        "*": function (a:Number, b:Number):Number { return a * b; },
        "/": function (a:Number, b:Number):Number { return a / b; }
    };

    private var symbol:String;
    private var left:Expression;
    private var right:Expression;

    public function Operation(symbol:String, left:Expression, right:Expression) {
        this.symbol = symbol;
        this.left = left;
        this.right = right;
    }

    public function evaluate():Number { return RULES[symbol](left.evaluate(), right.evaluate()); }
    public function toString():String { return "(" + left + " " + symbol + " " + right + ")"; }
}

class Parser {
    private static const LEVELS:Array = [["+", "-"], ["*", "/"]];

    private var tokens:Vector.<String>;

    public function Parser(text:String) { tokens = Vector.<String>(text.match(/[\d.]+|\S/g)); }

    public function expression(level:int = 0):Expression {
        if (level == LEVELS.length) return operand();
        var result:Expression = expression(level + 1);
        while (tokens.length > 0 && LEVELS[level].indexOf(tokens[0]) >= 0) {
            result = new Operation(tokens.shift(), result, expression(level + 1));
        }
        return result;
    }

    private function operand():Expression {
        var token:String = tokens.length > 0 ? tokens.shift() : "the end";
        if (token == "(") {
            var inner:Expression = expression();
            if (tokens.length == 0 || tokens.shift() != ")") throw new SyntaxError("a bracket is not closed");
            return inner;
        }
        if (isNaN(Number(token))) throw new SyntaxError("expected a number, found " + token);
        return new Literal(Number(token));
    }
}

for each (var text:String in ["1 + 2 * 3", "(1 + 2) * 3 / 4", "0.1 + 0.2", "2 * (3 +"]) {
    try {
        var parsed:Expression = new Parser(text).expression();
        trace(parsed, "=", parsed.evaluate());
    } catch (error:SyntaxError) {
        trace(text, "->", error);
    }
}
