package flash.accessibility {
  public class AccessibilityProperties {
    public var name:String = "";
    public var description:String = "";
    public var shortcut:String = "";
    public var silent:Boolean;
    public var forceSimple:Boolean;
    public var noAutoLabeling:Boolean;
  }
}
