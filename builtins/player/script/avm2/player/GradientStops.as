package avm2.player {
  // The gradient of a filter. Its colours decide how many stops it has, and its ratios can make them fewer.
  public final class GradientStops {
    private static const MAX_STOPS:uint = 16;

    private const stops:Array = [];

    // `part` is "color", "alpha" or "ratio".
    public function list(part:String):Array {
      const values:Array = [];
      for each (var stop:Object in stops) values.push(stop[part]);
      return values;
    }

    public function setColors(colors:Array):void {
      stops.length = Math.min(nonNull(colors, "colors").length, MAX_STOPS);
      for (var i:uint = 0; i < stops.length; ++i) {
        if (stops[i] == null) stops[i] = {alpha: 0, ratio: 0};
        stops[i].color = FilterLimits.color(colors[i]);
      }
    }

    public function setAlphas(alphas:Array):void {
      nonNull(alphas, "alphas");
      for (var i:uint = 0; i < stops.length; ++i) {
        var alpha:Number = alphas[i];
        stops[i].alpha = isFinite(alpha) ? Math.round(FilterLimits.clamp(alpha, 0, 1) * 255) / 255 : 1;
      }
    }

    public function setRatios(ratios:Array):void {
      stops.length = Math.min(nonNull(ratios, "ratios").length, stops.length);
      for (var i:uint = 0; i < stops.length; ++i) stops[i].ratio = FilterLimits.clamp(int(ratios[i]), 0, 255);
    }
  }
}
