// Date, in ways that give the same output in every time zone.
package {
  public class Dates {
    public function Dates() {
      calendar();
      local();
      setters();
      parsing();
      invalid();
    }

    private function calendar():void {
      for each (var time:Number in [0, -1, 951782400000, 4107542399999, -62198755200000, 8.64e15, -8.64e15, 8.64e15 + 1]) {
        var date:Date = new Date(time);
        trace(date.toUTCString(), date.fullYearUTC, date.monthUTC, date.dateUTC, date.dayUTC, date.getUTCHours(),
              date.getUTCMinutes(), date.getUTCSeconds(), date.getUTCMilliseconds());
      }
      trace(Date.UTC(70, 0), Date.UTC(2000, 14, 0, 25, -1, 61.9, 1000), Date.UTC(2000, -1), Date.UTC(2000, NaN));
      trace(new Date().time > Date.UTC(2020, 0), Date() is String, new Date(new Date(5)).time, new Date(1.9).time);
    }

    private function local():void {
      var date:Date = new Date(2021, 6, 4, 12, 5, 9, 7);
      trace(date.toDateString(), "|", date.toLocaleString(), "|", date.toLocaleTimeString(), "|", date.toLocaleDateString());
      trace(date.fullYear, date.month, date.date, date.day, date.hours, date.minutes, date.seconds, date.milliseconds);
      trace(date.time - Date.UTC(2021, 6, 4, 12, 5, 9, 7) == date.timezoneOffset * 60000);
      trace(/^Sun Jul 4 12:05:09 GMT[-+]\d{4} 2021$/.test(date.toString()), Date.parse(date.toString()) == date.time - 7);
      trace(date.toString().indexOf(date.toTimeString()), JSON.stringify(date) == '"' + date + '"');
      date.hours = 24;
      date.setFullYear(2024, 1, 29);
      trace(date.toLocaleString());
    }

    private function setters():void {
      var date:Date = new Date(Date.UTC(2020, 0, 31));
      date.setUTCMonth(1);
      trace(date.toUTCString());
      date.setUTCHours(1, 2, 3, 4);
      date.minutesUTC -= 3;
      trace(date.toUTCString(), date.millisecondsUTC, date.setUTCSeconds() == date.time);
      trace(date.setUTCDate(undefined), date.setUTCHours(1), date.setUTCFullYear(1971), date.setTime("12"));
      var meddler:Object = {valueOf: function():Number { date.time = 86400000; return 5; }};
      trace(date.setUTCSeconds(meddler), Date.prototype.setHours.length, Date.length);
    }

    private function parsing():void {
      var zoned:Array = ["Thu Jan 1 00:00:00 GMT+0000 1970", "Jan 2 1970 UTC", "1/2/1970 01:30 PM GMT-0130",
                         "1970/01/02 12:00:00 AM UTC", "2 Jan 70 UTC+2", "1/2/03 UTC"];
      trace(zoned.map(function(text:String, ...rest):Number { return Date.parse(text); }));
      var wrong:Array = ["", "1970-01-02", "January 2 1970", "Jan 2", "Jan 2 1970 13:00 PM", "Jan 2 1970 1971", "Jan 2 1970 ?"];
      trace(wrong.map(function(text:String, ...rest):Number { return Date.parse(text); }));
      trace(new Date("Mar 5 2001 7:08").toLocaleString());
    }

    private function invalid():void {
      var date:Date = new Date(NaN);
      trace(date, date.toUTCString(), date.day, date.timezoneOffset, Date.prototype.getTime(), new Date(2000, Infinity));
      trace(new Date(0).setUTCFullYear(1e9), new Date(0).setUTCDate(1e300), new Date(0).setMilliseconds(-Infinity));
      try {
        Date.prototype.toJSON.call(5, "");
      } catch (error:TypeError) {
        trace(error);
      }
    }
  }
}
