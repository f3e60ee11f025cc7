// A vector of a class is described as an empty subclass of Vector.<*>.
import flash.utils.describeType;

for each (var type:XML in [describeType(new Vector.<String>()), describeType(Vector.<String>)]) {
  trace(type.@base, type.@isFinal, type.descendants("constructor").length());
}
type = describeType(new Vector.<int>());
trace(type.@base, type.@isFinal, type.descendants("constructor").length());
