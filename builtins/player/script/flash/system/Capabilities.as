package flash.system {
  import avm2.player.launchedAs;
  import flash.utils.escapeMultiByte;

  // The same on every machine: a debugging player for Linux, with a common screen and no sound, video or devices.
  public final class Capabilities {
    public function Capabilities() { Error.throwError(ArgumentError, 2012, "Capabilities$"); }

    public static function get version():String { return "LNX 32,0,0,0"; }
    public static function get playerType():String { return launchedAs(); }
    public static function get isDebugger():Boolean { return true; }
    public static function get isEmbeddedInAcrobat():Boolean { return false; }
    public static function get manufacturer():String { return "Adobe Linux"; }
    public static function get os():String { return "Linux"; }
    public static function get language():String { return "en"; }
    public static function get cpuArchitecture():String { return "x86"; }
    public static function get supports32BitProcesses():Boolean { return true; }
    public static function get supports64BitProcesses():Boolean { return true; }
    public static function get localFileReadDisable():Boolean { return false; }
    public static function get _internal():uint { return 0; }

    public static function get screenResolutionX():Number { return 1920; }
    public static function get screenResolutionY():Number { return 1080; }
    public static function get screenDPI():Number { return 72; }
    public static function get screenColor():String { return "color"; }
    public static function get pixelAspectRatio():Number { return 1; }
    public static function get touchscreenType():String { return TouchscreenType.NONE; }

    public static function get avHardwareDisable():Boolean { return true; }
    public static function get hasAccessibility():Boolean { return false; }
    public static function get hasAudio():Boolean { return false; }
    public static function get hasAudioEncoder():Boolean { return false; }
    public static function get hasEmbeddedVideo():Boolean { return false; }
    public static function get hasIME():Boolean { return false; }
    public static function get hasMP3():Boolean { return false; }
    public static function get hasPrinting():Boolean { return false; }
    public static function get hasScreenBroadcast():Boolean { return false; }
    public static function get hasScreenPlayback():Boolean { return false; }
    public static function get hasStreamingAudio():Boolean { return false; }
    public static function get hasStreamingVideo():Boolean { return false; }
    public static function get hasTLS():Boolean { return false; }
    public static function get hasVideoEncoder():Boolean { return false; }
    public static function get maxLevelIDC():String { return "5.1"; }
    public static function hasMultiChannelAudio(type:String):Boolean { return false; }

    public static function get serverString():String {
      return "A=f&SA=f&SV=f&EV=f&MP3=f&AE=f&VE=f&ACC=f&PR=f&SP=f&SB=f&DEB=t&V=" + escapeMultiByte(version) +
          "&M=Adobe%20Linux&R=1920x1080&COL=color&AR=1.0&OS=Linux&ARCH=x86&L=en&IME=f&PR32=t&PR64=t&PT=" + playerType +
          "&AVD=t&LFD=f&WD=f&TLS=f&ML=5.1&DP=72";
    }
  }
}
