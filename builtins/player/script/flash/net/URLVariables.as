package flash.net {
  import flash.utils.escapeMultiByte;
  import flash.utils.unescapeMultiByte;

  public dynamic class URLVariables {
    public function URLVariables(source:String = null) {
      if (source != null) decode(source);
    }

    // A name that comes again collects its values in an Array.
    public function decode(source:String):void {
      for each (var pair:String in source.split("&")) {
        var parts:Array = pair.split("+").join(" ").split("=");
        if (parts.length < 2) Error.throwError(Error, 2101);
        var name:String = unescapeMultiByte(parts.shift());
        var value:String = unescapeMultiByte(parts.join("="));
        var earlier:* = this[name];
        if (earlier is Array) {
          earlier.push(value);
        } else {
          this[name] = earlier === undefined || earlier === null ? value : [earlier, value];
        }
      }
    }

    // In the order of the names. Flash's order follows its hash table.
    public function toString():String {
      const names:Array = [];
      for (var name:String in this) names.push(name);
      const pairs:Array = [];
      for each (name in names.sort()) {
        var value:* = this[name];
        var values:Array = value is Array ? value : [value];
        for (var i:uint = 0; i < values.length; i++) {
          pairs.push(escapeMultiByte(name) + "=" + escapeMultiByte(String(values[i])));
        }
      }
      return pairs.join("&");
    }
  }
}
