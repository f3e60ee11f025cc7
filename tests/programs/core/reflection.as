// From values to class names and back.
import flash.errors.EOFError;
import flash.utils.getDefinitionByName;
import flash.utils.getQualifiedClassName;
import flash.utils.getQualifiedSuperclassName;

for each (var value:* in [undefined, null, true, 1, 4 / 2, 1.5, 268435455, 268435456, "s", {}, Object, Class, trace,
                          new EOFError(), EOFError, new Vector.<int>(), new Vector.<EOFError>()]) {
  trace(getQualifiedClassName(value), getQualifiedSuperclassName(value));
}

for each (var name:String in ["int", "flash.errors.EOFError", "flash.errors::EOFError", "isNaN", "Infinity",
                              "Vector.<*>", "__AS3__.vec::Vector.<Vector.<flash.errors::EOFError>>", "EOFError",
                              "flash.errors.Missing", "Vector.<Missing>", null]) {
  try {
    trace(getDefinitionByName(name));
  } catch (e:Error) {
    trace(e);
  }
}
