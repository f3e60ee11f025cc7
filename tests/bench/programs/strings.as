// Strings: writes numbers as Roman numerals, joins them into a line, cuts it up and reads them back.
class Roman {
    private static const SYMBOLS:Vector.<String> = Vector.<String>("M CM D CD C XC L XL X IX V IV I".split(" "));
    private static const VALUES:Vector.<int> = new <int>[1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];

    public static function write(number:int):String {
        var text:String = "";
        for (var i:int = 0; number > 0; i++) {
            for (; number >= VALUES[i]; number -= VALUES[i]) text += SYMBOLS[i];
        }
        return text;
    }

    public static function read(text:String):int {
        var number:int = 0;
        var at:int = 0;
        for (var i:int = 0; at < text.length; i++) {
            var symbol:String = SYMBOLS[i];
            for (; text.substr(at, symbol.length) == symbol; at += symbol.length) number += VALUES[i];
        }
        return number;
    }
}

function hash(text:String):int {
    var result:int = 0;
    for (var i:int = 0; i < text.length; i++) result = (result * 31 + text.charCodeAt(i)) % 1000003;
    return result;
}

function roundTrip(count:int):String {
    var entries:Array = [];
    for (var number:int = 1; number <= count; number++) entries.push(number + "=" + Roman.write(number));
    var line:String = entries.join(",").toLowerCase();
    for each (var entry:String in line.split(",")) {
        var sign:int = entry.indexOf("=");
        var numeral:String = entry.substring(sign + 1).toUpperCase();
        if (Roman.read(numeral) != int(entry.substring(0, sign))) throw new Error("misread " + entry);
    }
    return line;
}

var total:int = 0;
for (var count:int = 3960; count < 4000; count++) total += hash(roundTrip(count));
trace("sum of hashes: " + total);
