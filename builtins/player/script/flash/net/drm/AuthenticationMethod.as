package flash.net.drm {
  public final class AuthenticationMethod {
    public static const ANONYMOUS:String = "anonymous";
    public static const USERNAME_AND_PASSWORD:String = "usernameAndPassword";
  }
}
