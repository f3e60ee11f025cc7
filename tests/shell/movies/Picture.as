package {
import flash.display.Bitmap;

public class Picture extends Bitmap {}
}
