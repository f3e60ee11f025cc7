// Interfaces, overriding, `super`, accessors, statics and namespaces.
namespace formal = "urn:formal";
namespace casual = "urn:casual";

interface Named {
  function get name():String;
}
interface Speaker extends Named {
  function speak(times:int = 1):String;
}

class Animal implements Speaker {
  public static var born:int = 0;
  public const id:int = ++born;
  protected var title:String = "animal";
  private var secret:String = "the base's";

  public function Animal() { trace("constructing", name, id); }
  public function get name():String { return title; }
  public function set name(value:String):void { title = value; }
  public function get readOnly():int { return 1; }
  public function speak(times:int = 1):String { return name + " x" + times; }
  public function reveal():String { return secret; }
  formal function greet():String { return "good day"; }
  casual function greet():String { return "hi"; }
}

class Dog extends Animal {
  private var secret:String = "the subclass's";

  override public function get name():String { return "<" + super.name + ">"; }
  override public function speak(times:int = 2):String { return "woof, " + super.speak(times); }
  override casual function greet():String { return "wag"; }
  public function rename(value:String):String {
    super.name = value;
    return secret;
  }
}

function attempt(action:Function):void {
  try {
    trace(action());
  } catch (e:Error) {
    trace(e.name, e.errorID);
  }
}

var dog:Dog = new Dog();
var speakers:Array = [new Animal(), dog];
for each (var speaker:Speaker in speakers) trace(speaker.speak(), speaker.name, speaker is Named, speaker as Dog === dog);
dog.name = "rex";
trace(dog.name, dog.rename("fido"), dog.name, dog.reveal(), Animal.born);
trace(dog.formal::greet(), dog.casual::greet());
for each (var manner:Namespace in [formal, casual]) trace(speakers[0].manner::greet(), speakers[0].manner::["greet"]());

trace(Object(Named).prototype);

var untyped:* = dog;
attempt(function ():* { return untyped.missing; });
attempt(function ():* { return untyped.greet(); });
attempt(function ():* { untyped.missing = 1; });
attempt(function ():* { untyped.id = 1; });
attempt(function ():* { untyped.readOnly = 1; });
attempt(function ():* { untyped.speak = null; });
attempt(function ():* { return untyped.id(); });
attempt(function ():* { return Dog(speakers[0]); });
attempt(function ():* { return untyped is untyped; });
