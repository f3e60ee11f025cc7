// Fields: a linked chain of beads on springs, whose total momentum must stay zero.
class Bead {
    public var x:Number;
    public var y:Number;
    public var speedX:Number = 0;
    public var speedY:Number = 0;
    public var next:Bead;

    public function Bead(x:Number, y:Number, next:Bead) {
        this.x = x;
        this.y = y;
        this.next = next;
    }
}

function advance(first:Bead, time:Number):void {
    for (var a:Bead = first; a.next != null; a = a.next) {
        var b:Bead = a.next;
        var dx:Number = b.x - a.x;
        var dy:Number = b.y - a.y;
        var pull:Number = time * (1 - 1 / Math.sqrt(dx * dx + dy * dy));
        a.speedX += dx * pull;
        a.speedY += dy * pull;
        b.speedX -= dx * pull;
        b.speedY -= dy * pull;
    }
    for (var bead:Bead = first; bead != null; bead = bead.next) {
        bead.x += bead.speedX * time;
        bead.y += bead.speedY * time;
    }
}

var chain:Bead = null;
for (var i:int = 0; i < 200; i++) chain = new Bead(i, i % 5 / 4, chain);
for (var step:int = 0; step < 20000; step++) advance(chain, 0.001);
var momentum:Number = 0;
for (var link:Bead = chain; link != null; link = link.next) momentum += link.speedX + link.speedY;
if (!(Math.abs(momentum) < 1e-6)) throw new Error("momentum was not conserved");
trace("the first bead is at " + Math.floor(chain.x * 1000) + ", " + Math.floor(chain.y * 1000));
