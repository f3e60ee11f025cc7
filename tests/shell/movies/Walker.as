package {
import flash.display.MovieClip;

public class Walker extends MovieClip {
  public var foot:MovieClip;

  public function Walker() { addFrameScript(0, step, 1, step, 2, stop); }

  private function step():void { trace(name, currentFrame, "of", totalFrames); }
}
}
