// BitmapData, and the settings of filters.
import flash.display.*;
import flash.filters.*;
import flash.geom.*;
import flash.utils.ByteArray;

const ORIGIN:Point = new Point();

function attempt(action:Function):void {
  try {
    action();
  } catch (error:Error) {
    trace(error);
  }
}

function show(label:String, bitmap:BitmapData):void {
  var text:String = label;
  for (var y:int = 0; y < bitmap.height; ++y) {
    for (var x:int = 0; x < bitmap.width; ++x) text += (x == 0 ? " | " : " ") + bitmap.getPixel32(x, y).toString(16);
  }
  trace(text);
}

function bitmapOf(width:int, colors:Array, transparent:Boolean = true):BitmapData {
  var bitmap:BitmapData = new BitmapData(width, colors.length / width, transparent);
  bitmap.setVector(bitmap.rect, Vector.<uint>(colors));
  return bitmap;
}

// Opaque, and numbered from 1.
function grid():BitmapData {
  return bitmapOf(3, [1, 2, 3, 4, 5, 6, 7, 8, 9], false);
}

function life():void {
  for each (var size:Array in [[0, 1], [1, -1], [0x10000, 0x10000]]) {
    attempt(function ():void { new BitmapData(size[0], size[1]); });
  }
  var bitmap:BitmapData = grid();
  var copy:BitmapData = bitmap.clone();
  bitmap.dispose();
  bitmap.dispose();
  trace(copy.rect, copy.transparent, copy is IBitmapDrawable);
  attempt(function ():void { trace(bitmap.width); });
  attempt(function ():void { copy.copyPixels(bitmap, copy.rect, ORIGIN); });
  attempt(function ():void { copy.fillRect(null, 0); });
  attempt(function ():void { copy.draw(copy); });
  attempt(function ():void { copy.applyFilter(copy, copy.rect, ORIGIN, new BlurFilter()); });
  var disposer:Object = {valueOf: function ():int { copy.dispose(); return 0; }};
  copy.paletteMap(copy, copy.rect, ORIGIN, [disposer]);
  attempt(function ():void { copy.getPixel(0, 0); });
}

function access():void {
  var bitmap:BitmapData = bitmapOf(4, [0x00123456, 0x01FF8000, 0x80123456, 0xFF123456]);
  show("rounded", bitmap);
  bitmap.setPixel(2, 0, 0xFFFFFFFF);
  bitmap.setPixel32(4, 0, 1);
  trace(bitmap.getPixel32(2, 0).toString(16), bitmap.getPixel(3, 0).toString(16), bitmap.getPixel32(-1, 0));

  var bytes:ByteArray = grid().getPixels(new Rectangle(1, 2, 9, 9));
  trace(bytes.length, bytes.position, bytes[3], bytes[7], grid().getVector(new Rectangle(-1e99, NaN, 1, 1)).length);
  bytes.position = 0;
  bitmap = grid();
  attempt(function ():void { bitmap.setPixels(bitmap.rect, bytes); });
  attempt(function ():void { bitmap.setVector(bitmap.rect, new <uint>[1]); });
  show("partly set", bitmap);
}

function painting():void {
  var bitmap:BitmapData = grid();
  bitmap.fillRect(new Rectangle(0.5, 1.5, 1, 5), 0xA);
  show("filled", bitmap);
  bitmap = bitmapOf(4, [0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1, 0], false);
  bitmap.floodFill(0, 0, 7);
  show("flooded", bitmap);
  bitmap = bitmapOf(2, [0xFF804020, 0]);
  bitmap.colorTransform(bitmap.rect, new ColorTransform(0.5, 9, 1, 1, 1, 0, -99, 9));
  show("tinted", bitmap);
}

function transfers():void {
  var bitmap:BitmapData = grid();
  bitmap.copyPixels(bitmap, bitmap.rect, new Point(1, 1));
  show("overlapped", bitmap);
  bitmap = grid();
  bitmap.scroll(-1, -2);
  bitmap.scroll(int.MIN_VALUE, int.MAX_VALUE);
  show("scrolled", bitmap);

  var red:BitmapData = bitmapOf(2, [0x80FF0000, 0xFFFF0000]);
  for each (var merges:Boolean in [false, true]) {
    bitmap = new BitmapData(2, 1, true, 0xFF0000FF);
    bitmap.copyPixels(red, red.rect, ORIGIN, null, null, merges);
    show("merges " + merges, bitmap);
  }
  bitmap.copyPixels(red, red.rect, ORIGIN, bitmapOf(2, [0xFF000000, 0x40000000]));
  show("masked", bitmap);

  bitmap = bitmapOf(1, [0xFF102030]);
  bitmap.copyChannel(bitmap, bitmap.rect, ORIGIN, BitmapDataChannel.RED, BitmapDataChannel.BLUE);
  show("channel", bitmap);
  bitmap.merge(bitmapOf(1, [0xFF304050]), bitmap.rect, ORIGIN, 128, 256, 0, 0);
  show("merged", bitmap);
  var reds:Array = [];
  reds[0x20] = 0xAB0001;
  bitmap.paletteMap(bitmap, bitmap.rect, ORIGIN, reds);
  show("mapped", bitmap);

  bitmap = grid();
  trace(bitmap.threshold(bitmap, bitmap.rect, ORIGIN, ">=", 7, 0xFF000000, 0xFF));
  show("cut", bitmap);
  attempt(function ():void { bitmap.threshold(bitmap, bitmap.rect, ORIGIN, "=", 0); });
}

function dissolving():void {
  var bitmap:BitmapData = new BitmapData(7, 3, false, 0);
  var counts:Array = [];
  for (var seed:int = 5; counts.length < 5; counts.push(bitmap.histogram()[2][1])) {
    seed = bitmap.pixelDissolve(bitmap, bitmap.rect, ORIGIN, seed, 5, 1);
  }
  trace("dissolved", counts);
  attempt(function ():void { bitmap.pixelDissolve(bitmap, bitmap.rect, ORIGIN, 0, -1); });
}

function queries():void {
  var bitmap:BitmapData = bitmapOf(3, [0xFF102030, 0xFF000000, 0]);
  trace(bitmap.compare(bitmap.clone()), bitmap.compare(new BitmapData(1, 1)), bitmap.compare(grid()));
  show("difference", BitmapData(bitmap.compare(bitmapOf(3, [0xFF201010, 0x7F000000, 0]))));
  trace(grid().getColorBoundsRect(4, 4), grid().getColorBoundsRect(0xFF, 1), grid().getColorBoundsRect(0xC, 0, false));
  var at:Point = new Point(10, 10);
  trace(bitmap.hitTest(at, 1, new Point(11, 10)), bitmap.hitTest(at, 0, new Point(12, 10)),
        bitmap.hitTest(at, 255, new Rectangle(0, 0, 11, 11)), bitmap.hitTest(at, 1, grid(), new Point(12, 9)),
        bitmap.hitTest(at, 1, new Bitmap(grid()), new Point(11, 9)));
  attempt(function ():void { bitmap.hitTest(at, 1, "text"); });
}

function noises():void {
  var bitmap:BitmapData = new BitmapData(3, 1);
  bitmap.noise(1);
  show("noise", bitmap);
  bitmap.noise(-5, 16, 31, 0, true);
  show("grey", bitmap);
  bitmap.perlinNoise(4, 4, 2, 7, false, true, 7, false, [new Point(0.5, 1)]);
  show("fractal", bitmap);
  bitmap.perlinNoise(2.5, 2.5, uint.MAX_VALUE, 7, true, false, 0, true);
  show("turbulent", bitmap);
  bitmap.perlinNoise(NaN, 1e-300, 3, int.MIN_VALUE, true, true);
  show("undefined", bitmap);
}

function encoding():void {
  var png:ByteArray = grid().encode(new Rectangle(1, 1, 2, 1), new PNGEncoderOptions());
  png.position = 16;
  trace(png.readInt(), png.readInt(), png.readByte(), png.readByte());
  png.position = 33;
  var rows:ByteArray = new ByteArray();
  rows.writeBytes(png, 41, png.readInt());
  rows.uncompress();
  png.position = png.length - 4;
  trace(rows.length, rows[3], rows[6], png.readUnsignedInt().toString(16));
  attempt(function ():void { grid().encode(grid().rect, new JPEGEncoderOptions()); });
}

function filters():void {
  var shadow:DropShadowFilter = new DropShadowFilter(1, 400, 0xFF123456, 0.5, -1, 300, 999, 99);
  shadow = DropShadowFilter(shadow.clone());
  trace(shadow.angle, shadow.color.toString(16), shadow.alpha, shadow.blurX, shadow.blurY, shadow.strength,
        shadow.quality);
  trace(new GlowFilter().color.toString(16), new BlurFilter(NaN).blurX, new BevelFilter().type);
  var glow:GradientGlowFilter = new GradientGlowFilter(4, 45, [1, 2, 3], [0.2], [-1, 999], 4, 4, 1, 1, "other");
  trace(glow.colors, glow.alphas, glow.ratios, glow.type, new GradientBevelFilter().colors.length);
  var colors:ColorMatrixFilter = new ColorMatrixFilter([0.1, "2"]);
  colors.matrix[0] = 5;
  trace(colors.matrix, new ConvolutionFilter(2, 2.9, [1, 2, 3]).matrix);
  trace(new DisplacementMapFilter(null, new Point(1.5, 2)).mapPoint);
  attempt(function ():void { colors.matrix = null; });
}

life();
access();
painting();
transfers();
dissolving();
queries();
noises();
encoding();
filters();
