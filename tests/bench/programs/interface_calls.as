// Interface calls: sends samples through a pipeline of stages that encode them and decode them again.
interface Sink {
    function accept(sample:int):void;
}

class Total implements Sink {
    public var sum:Number = 0;

    public function accept(sample:int):void { sum += sample; }
}

class Tee implements Sink {
    private var first:Sink;
    private var second:Sink;

    public function Tee(first:Sink, second:Sink) {
        this.first = first;
        this.second = second;
    }

    public function accept(sample:int):void {
        first.accept(sample);
        second.accept(sample);
    }
}

class DeltaEncoder implements Sink {
    private var next:Sink;
    private var previous:int = 0;

    public function DeltaEncoder(next:Sink) { this.next = next; }

    public function accept(sample:int):void {
        next.accept(sample - previous);
        previous = sample;
    }
}

class DeltaDecoder implements Sink {
    private var next:Sink;
    private var level:int = 0;

    public function DeltaDecoder(next:Sink) { this.next = next; }

    public function accept(sample:int):void {
        level += sample;
        next.accept(level);
    }
}

function playSawtooth(sink:Sink, count:int):void {
    for (var i:int = 0; i < count; i++) sink.accept(i * 7 % 1000);
}

const sent:Total = new Total();
const received:Total = new Total();
const codec:Sink = new DeltaEncoder(new DeltaEncoder(new DeltaDecoder(new DeltaDecoder(received))));
playSawtooth(new Tee(sent, codec), 2000000);
if (sent.sum != received.sum) throw new Error("the samples changed");
trace("sum of samples: " + received.sum);
