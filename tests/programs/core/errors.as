// The Error classes.
import flash.errors.EOFError;
import flash.errors.IOError;
import flash.errors.IllegalOperationError;
import flash.errors.MemoryError;

class Custom extends RangeError {
  public function Custom() { super("custom", 7); }
}
class Thrower {
  public function fail(...ignored):void { throw new Custom(); }
}

for each (var kind:* in [Error, ArgumentError, DefinitionError, EvalError, RangeError, ReferenceError, SecurityError,
                         SyntaxError, TypeError, UninitializedError, URIError, VerifyError]) {
  trace(new kind(), kind("called"), new kind("m", "12").errorID, kind.prototype.name, kind.length);
}
for each (kind in [EOFError, IllegalOperationError, IOError, MemoryError]) trace(new kind("m", 3), kind.prototype.name);
trace(new EOFError() is IOError, new Custom(), new Custom().errorID, new Error(null), new Error(5).message === 5);
trace(Error.prototype, Error.prototype is Error, TypeError.prototype is Error);

var renamed:Error = new Error("text");
renamed.name = "Renamed";
renamed["extra"] = 1;
trace(renamed);
for (var key:String in renamed) trace(key);

var errors:* = Error;
trace(errors.getErrorMessage(1056));
try {
  errors.throwError(TypeError, 1056, "p");
} catch (e:TypeError) {
  trace(e, e.errorID);
}
try {
  new Array("item").forEach(new Thrower().fail);
} catch (e:Error) {
  var lines:Array = e.getStackTrace().split("\n");
  trace(lines[0], /^\tat .*Thrower\/fail\(\)/.test(lines[1]), /forEach\(\)$/.test(lines[2]));
}

// A trace leaves out the error's own constructors, but not those of another error, within which it is made.
class Reporter extends Error {
  public var inner:Error = null;
  public function Reporter() { inner = new Error(); }
}
class DerivedReporter extends Reporter {}
class Chain extends Error {
  public var cause:Chain = null;
  public function Chain(more:int) { if (more > 0) cause = new Chain(more - 1); }
}
for (var link:Chain = new Chain(2); link != null; link = link.cause) trace(link.getStackTrace().split("Chain()").length - 1);
var reporter:Reporter = new DerivedReporter();
trace(/Reporter/.test(reporter.getStackTrace()), reporter.inner.getStackTrace().match(/\w*Reporter(?=\(\))/g));
