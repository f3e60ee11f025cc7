// try, catch and finally, with every way to leave them.
class Failure extends Error {}

function leave(how:String):String {
  var log:String = "";
  outer: for (var i:int = 0; i < 2; i++) {
    try {
      try {
        if (how == "return") return log + "returned";
        if (how == "break") break outer;
        if (how == "continue") continue;
        if (how == "throw") throw new Failure();
        log += "body ";
      } finally {
        log += "inner ";
      }
    } catch (e:Failure) {
      log += "caught ";
    } finally {
      log += "outer ";
    }
    log += "end ";
  }
  return log + "done";
}
for each (var how:String in ["fall", "return", "break", "continue", "throw"]) trace(leave(how));

function classify(value:*):String {
  try {
    throw value;
  } catch (e:int) {
    return "int";
  } catch (e:Number) {
    return "Number";
  } catch (e:Failure) {
    return "Failure";
  } catch (e:Error) {
    return "Error";
  } catch (e:*) {
    return "other " + e;
  }
  return "unreached";
}
trace(classify(1), classify(1.5), classify(new Failure()), classify(new TypeError()), classify(null), classify(undefined));

function replaced():int {
  try {
    throw new Failure();
  } finally {
    return 2;
  }
}
trace(replaced());

// Typed locals keep the values that they had when the error was thrown.
function progress(target:Object):String {
  var count:int = 1;
  var share:Number = 0.5;
  var flag:Boolean = false;
  try {
    count++;
    share *= 3;
    flag = true;
    target.touch;
    count = 100;
  } catch (e:TypeError) {
    count += e.errorID;
  }
  return count + " " + share + " " + flag;
}
trace(progress(null), progress({}));

try {
  new Array(1, 2).forEach(function (item:int, ...others):void { throw "through a native " + item; });
} catch (e:String) {
  trace(e);
}

function recurse(depth:int):int { return recurse(depth + 1) + 1; }
try {
  recurse(0);
} catch (e:Error) {
  trace(e.errorID);
}
