package {
public class MoreData extends Data {}
}
