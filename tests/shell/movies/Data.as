package {
import flash.utils.ByteArray;

public class Data extends ByteArray {}
}
