package avm2.player {
  // Returns the argument. Throws TypeError #2007 for null.
  public function nonNull(argument:Object, parameter:String):* {
    if (argument == null) Error.throwError(TypeError, 2007, parameter);
    return argument;
  }
}
