package flash.net {
  public final class URLRequestMethod {
    public static const POST:String = "POST";
    public static const GET:String = "GET";
    public static const PUT:String = "PUT";
    public static const DELETE:String = "DELETE";
    public static const HEAD:String = "HEAD";
    public static const OPTIONS:String = "OPTIONS";
  }
}
