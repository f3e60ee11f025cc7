// avmshell's classes, with no arguments, no input and no allowed directory.
import avmplus.Domain;
import avmplus.File;
import avmplus.System;
import flash.utils.ByteArray;

print("print", 1);
System.write("no line break, ");
System.trace(["then", "one"]);
trace(System.argv.length, System.argv === System.argv, readLine() === "");
var before:uint = getTimer();
System.forceFullCollection();
trace(System.getTimer() >= before, System.totalMemory > 0, System.isGlobal({}));

var domain:Domain = Domain.currentDomain;
var memory:ByteArray = new ByteArray();
memory.length = Domain.MIN_DOMAIN_MEMORY_LENGTH;
domain.domainMemory = memory;
trace(domain.getClass("flash.utils.ByteArray"), getClassByName("int"), Domain.currentDomain.domainMemory === memory);

for each (var name:String in ["system.as", null]) {
  try {
    File.read(name);
  } catch (e:Error) {
    trace(e);
  }
}

try {
  System.exit(0);
} catch (e:*) {
  trace("never");
} finally {
  trace("never");
}
