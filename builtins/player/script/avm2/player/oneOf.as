package avm2.player {
  // Returns the argument. Throws ArgumentError #2008 unless it is among the choices.
  public function oneOf(argument:String, parameter:String, choices:Array):String {
    if (choices.indexOf(argument) < 0) Error.throwError(ArgumentError, 2008, parameter);
    return argument;
  }
}
