// Calls a bound function in the two ways that compiled code has.
package {
  import flash.utils.getDefinitionByName;
  import host.twice;

  public class Client {
    public function Client() {
      trace(twice(4) + 1, getDefinitionByName("host.twice")(21));
    }
  }
}
