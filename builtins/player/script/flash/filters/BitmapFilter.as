package flash.filters {
  // Nothing is drawn, so a filter is only its settings.
  public class BitmapFilter {
    public function clone():BitmapFilter {
      return null;
    }
  }
}
