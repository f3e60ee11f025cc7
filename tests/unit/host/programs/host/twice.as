// A stand-in for the function that the test binds.
package host {
  public function twice(x:Number):Number { throw new Error("not bound"); }
}
