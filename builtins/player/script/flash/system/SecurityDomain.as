package flash.system {
  // All code shares one.
  public class SecurityDomain {
    private static const ONLY:SecurityDomain = new SecurityDomain();

    public function SecurityDomain() {
      if (ONLY != null) Error.throwError(ArgumentError, 2012, "SecurityDomain$");
    }

    public static function get currentDomain():SecurityDomain { return ONLY; }

    public function get domainID():String { return "0000000000000000000000000000000000000000000000000000000000000000"; }
  }
}
