// Exceptions: moves money between accounts, and undoes each transfer that is refused two calls further down.
class Overdraft {
    public var shortfall:int;

    public function Overdraft(shortfall:int) { this.shortfall = shortfall; }
}

class Bank {
    public var balances:Vector.<int> = new Vector.<int>();
    public var attempts:int = 0;

    public function transfer(from:int, to:int, amount:int):void {
        balances[to] += amount;
        try {
            withdraw(from, amount);
        } catch (refusal:Overdraft) {
            balances[to] -= amount;
            throw refusal;
        } finally {
            attempts++;
        }
    }

    private function withdraw(account:int, amount:int):void {
        if (balances[account] < amount) throw new Overdraft(amount - balances[account]);
        balances[account] -= amount;
    }
}

function totalShortfall(bank:Bank, transfers:int):int {
    var total:int = 0;
    for (var i:int = 0; i < transfers; i++) {
        try {
            bank.transfer(i % 101, i * 7 % 97, i % 251);
        } catch (refusal:Overdraft) {
            total += refusal.shortfall;
        }
    }
    return total;
}

const bank:Bank = new Bank();
for (var account:int = 0; account < 101; account++) bank.balances.push(100);
const shortfall:int = totalShortfall(bank, 300000);
var money:int = 0;
for each (var balance:int in bank.balances) money += balance;
if (money != 101 * 100) throw new Error("money was lost");
trace("attempts: " + bank.attempts + ", shortfall: " + shortfall);
