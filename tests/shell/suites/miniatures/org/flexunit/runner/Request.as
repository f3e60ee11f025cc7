package org.flexunit.runner {
  public class Request {
    public static function methods(type:Class, names:Array):Object { return {type: type, names: names}; }
  }
}
