// A document class whose inner loop is all typed numbers, so the typed engine runs it without checks.
package {
    import flash.display.Sprite;

    public class Mandelbrot extends Sprite {
        private static const SHADES:String = " .:-=+*%#";
        private static const COLUMNS:int = 72;
        private static const ROWS:int = 25;
        private static const MAX_STEPS:int = 5000;

        public function Mandelbrot() {
            for (var row:int = 0; row < ROWS; row++) {
                var line:String = "";
                for (var column:int = 0; column < COLUMNS; column++) {
                    line += shade(stepsToEscape(-2.1 + 2.8 * column / COLUMNS, -1.2 + 2.4 * row / (ROWS - 1)));
                }
                trace("|" + line + "|");
            }
        }

        private static function stepsToEscape(real:Number, imaginary:Number):int {
            var x:Number = 0;
            var y:Number = 0;
            for (var step:int = 0; step < MAX_STEPS && x * x + y * y <= 4; step++) {
                var nextX:Number = x * x - y * y + real;
                y = 2 * x * y + imaginary;
                x = nextX;
            }
            return step;
        }

        private static function shade(steps:int):String {
            return steps == MAX_STEPS ? "@" : SHADES.charAt(Math.min(steps / 3, SHADES.length - 1));
        }
    }
}
