#include "shell/source/asset_classes.h"

#include <fmt/core.h>

namespace avm2::shell {
namespace {

constexpr const char* kBitmapMembers = R"(
  import flash.display.BitmapData;

  public function BitmapAsset(bitmapData:BitmapData = null, pixelSnapping:String = "auto", smoothing:Boolean = false) {
    super(bitmapData, pixelSnapping, smoothing);
  })";

// The compiler's subclass sets the initial size, and overrides movieClipData to give the bytes of the SWF.
constexpr const char* kMovieMembers = R"(
  import flash.display.Loader;
  import flash.events.Event;
  import flash.utils.ByteArray;

  protected var initialWidth:Number = 0;
  protected var initialHeight:Number = 0;
  private var isLoaded:Boolean = false;

  public function MovieClipLoaderAsset() {
    const loader:Loader = new Loader();
    addChild(loader);
    loader.contentLoaderInfo.addEventListener(Event.COMPLETE, announce);
    loader.loadBytes(movieClipData);
  }

  public function get movieClipData():ByteArray { return null; }
  override public function get width():Number { return isLoaded ? super.width : initialWidth; }
  override public function get height():Number { return isLoaded ? super.height : initialHeight; }

  private function announce(event:Event):void {
    isLoaded = true;
    dispatchEvent(event);
  })";

}  // namespace

std::map<std::string, std::string> asset_classes() {
  std::map<std::string, std::string> classes;
  const auto add = [&](const char* name, const char* base, const char* members = "") {
    classes[name] = fmt::format("package {0} {{ import {2}; public class {1} extends {2} {{{3}\n}} }}\n", kAssetPackage,
                                name, base, members);
  };
  add("BitmapAsset", "flash.display.Bitmap", kBitmapMembers);
  add("ButtonAsset", "flash.display.SimpleButton");
  add("ByteArrayAsset", "flash.utils.ByteArray");
  add("FontAsset", "flash.text.Font");
  add("MovieClipAsset", "flash.display.MovieClip");
  add("MovieClipLoaderAsset", "flash.display.MovieClip", kMovieMembers);
  add("SoundAsset", "flash.media.Sound");
  add("SpriteAsset", "flash.display.Sprite");
  add("TextFieldAsset", "flash.text.TextField");
  return classes;
}

}  // namespace avm2::shell
