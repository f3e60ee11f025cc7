package flash.globalization {
  public final class NationalDigitsType {
    public static const EUROPEAN:uint = 48;
    public static const ARABIC_INDIC:uint = 1632;
    public static const EXTENDED_ARABIC_INDIC:uint = 1776;
    public static const NKO:uint = 1984;
    public static const DEVANAGARI:uint = 2406;
    public static const BENGALI:uint = 2534;
    public static const GURMUKHI:uint = 2662;
    public static const GUJARATI:uint = 2790;
    public static const ORIYA:uint = 2918;
    public static const TAMIL:uint = 3046;
    public static const TELUGU:uint = 3174;
    public static const KANNADA:uint = 3302;
    public static const MALAYALAM:uint = 3430;
    public static const THAI:uint = 3664;
    public static const LAO:uint = 3792;
    public static const TIBETAN:uint = 3872;
    public static const MYANMAR:uint = 4160;
    public static const MYANMAR_SHAN:uint = 4240;
    public static const KHMER:uint = 6112;
    public static const MONGOLIAN:uint = 6160;
    public static const LIMBU:uint = 6470;
    public static const NEW_TAI_LUE:uint = 6608;
    public static const BALINESE:uint = 6992;
    public static const SUNDANESE:uint = 7088;
    public static const LEPCHA:uint = 7232;
    public static const OL_CHIKI:uint = 7248;
    public static const VAI:uint = 42528;
    public static const SAURASHTRA:uint = 43216;
    public static const KAYAH_LI:uint = 43264;
    public static const CHAM:uint = 43600;
    public static const FULL_WIDTH:uint = 65296;
    public static const OSMANYA:uint = 66720;
  }
}
