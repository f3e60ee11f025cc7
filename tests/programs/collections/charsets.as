// The labels of readMultiByte and writeMultiByte.
import flash.utils.ByteArray;

function show(text:String, labels:String):void {
  for each (var label:String in labels.split(" ")) {
    var bytes:ByteArray = new ByteArray();
    try {
      bytes.writeMultiByte(text, label);
    } catch (error:Error) {
      trace(error.message);
      continue;
    }
    var hex:String = "";
    for (var i:int = 0; i < bytes.length; i++) hex += (256 + bytes[i]).toString(16).substr(1);
    bytes.position = 0;
    trace(label, hex, bytes.readMultiByte(bytes.length, label) == text);
  }
}

show("~\u4e2da", "GB_2312-80 csbig5 hz-gb-2312 x-mac-chinesesimp x-Chinese-CNS csShiftJIS ks_c_5601 x-EBCDIC-SimplifiedChinese");
show("\u0436", "koi koi8-ru csISOLatin5 x-EBCDIC-CyrillicRussian");
show("\u03b1", "ibm737 x-mac-greek x-EBCDIC-GreekModern");
show("\u05d0", "iso-8859-8-i visual x-mac-hebrew windows-1255");
show("\u0628 ", "DOS-720 x-mac-arabic ASMO-708");
show("\u011f", "x-mac-turkish x-EBCDIC-Turkish");
show("\u00e4", "x-IA5-German x-IA5-Swedish x-ebcdic-germany-euro CP500 csUnicode11UTF7 x-unicode-2-0-utf-8 DOS-720");
show("\uff71", "csISO2022JP");
show("\u0915\u0950\u0967\u0964", "x-iscii-de");
show("\u0b95\u0bbf", "x-iscii-ta");
show("a", "x-Europa");
