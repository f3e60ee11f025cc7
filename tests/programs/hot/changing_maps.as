// A for-in keeps its order while a map changes between the loops, in each of the ways that the map may keep that order.
import flash.utils.Dictionary;

var seed:uint = 1;
function random(limit:int):int { seed = (seed * 1103 + 12345) % 65521; return seed % limit; }

function keysOf(map:*, most:int):Array {
  var keys:Array = [];
  for (var key:* in map) {
    if (keys.push(key) >= most) break;
  }
  return keys;
}

// The indices in ascending order, then the names as they came.
function churn(map:*):int {
  var indices:Array = [], names:Array = [], wrong:int = 0;
  for (var step:int = 0; step < 700; step++) {
    var index:int = random(400), at:int = indices.indexOf(index);
    if (step % 50 == 0) {
      map["name" + step] = names.push("name" + step);
    } else if (at >= 0 && step % 2 == 0) {
      delete map[indices.splice(at, 1)[0]];
    } else if (at < 0) {
      map[index] = indices.push(index);
      indices.sort(Array.NUMERIC);
    }
    var most:int = step % 40 == 0 ? 1000 : 3;
    if (keysOf(map, most).join() != indices.concat(names).slice(0, most).join()) wrong++;
  }
  var rest:Array = [];
  for (var key:* in map) {
    rest.push(key);
    delete map[key];
    if (rest.length % 60 == 0 && keysOf(map, 1000).length != indices.length + names.length - rest.length) wrong++;
  }
  return wrong + int(rest.join() != indices.concat(names).join()) + keysOf(map, 1).length;
}

function drain(keys:Array):Boolean {
  var map:Dictionary = new Dictionary(), isInOrder:Boolean = true, key:*;
  for each (key in keys) map[key] = true;
  for each (key in keys) {
    isInOrder &&= keysOf(map, 1)[0] === key;
    delete map[key];
  }
  return isInOrder && keysOf(map, 1).length == 0;
}

// Closing the gaps must not upset a loop that follows the search tree.
function visitsWhileAdding():int {
  var map:Object = {}, seen:Object = {}, count:int = 0, i:int;
  for (i = 0; i < 200; i++) map[1000 - 2 * i] = true;
  keysOf(map, 1);
  for (i = 0; i < 5; i++) map[1 + 2 * i] = true;
  for (var key:* in map) {
    count += seen[key] ? 1000 : 1;
    seen[key] = true;
    for (i = 0; i < 3; i++) { map.spare = true; delete map.spare; }
  }
  return count;
}

trace(visitsWhileAdding());
trace(churn({}), churn(new Dictionary()));
var objects:Array = [], texts:Array = [];
for (var i:int = 0; i < 100; i++) { objects.push({}); texts.push("k" + i); }
trace(drain(objects), drain(texts));

var plain:Object = {};
for (i = 0; i < 20; i++) plain[i] = i;
delete plain[3];
Object.prototype[3] = "inherited";
trace(plain[2], plain[3], plain[20], 2 in plain, 20 in plain);
