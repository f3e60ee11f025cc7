package flash.display {
  import avm2.player.oneOf;

  public final class GraphicsTrianglePath implements IGraphicsPath, IGraphicsData {
    public var vertices:Vector.<Number>;
    public var indices:Vector.<int>;
    public var uvtData:Vector.<Number>;
    private var _culling:String;

    public function GraphicsTrianglePath(vertices:Vector.<Number> = null, indices:Vector.<int> = null,
                                         uvtData:Vector.<Number> = null, culling:String = "none") {
      this.vertices = vertices;
      this.indices = indices;
      this.uvtData = uvtData;
      this.culling = culling;
    }

    public function get culling():String {
      return _culling;
    }

    public function set culling(value:String):void {
      _culling = oneOf(value, "culling", ["negative", "none", "positive"]);
    }
  }
}
