// Many children and many listeners, changed at random, beside plain arrays that do the same.
import flash.display.Sprite;
import flash.events.Event;
import flash.events.EventDispatcher;

var seed:int = 1;
function below(limit:int):int { return (seed = seed * 16807 % 2147483647) % limit; }

function children():void {
  var holder:Sprite = new Sprite(), model:Array = [], wrong:int = 0;
  for (var step:int = 0; step < 300; step++) {
    var child:Sprite = step < 60 ? new Sprite() : model.splice(below(model.length), 1)[0];
    if (step % 3 == 0) child.name = "n" + below(80);
    if (step >= 60 && step % 10 == 0) {
      holder.removeChild(child);
    } else {
      var index:int = below(model.length + 1);
      model.splice(index, 0, holder.addChildAt(child, index));
    }
    index = below(model.length);
    var first:int = 0;
    while (model[first].name != model[index].name) first++;
    if (holder.getChildAt(index) != model[index] || holder.getChildIndex(model[index]) != index) wrong++;
    if (holder.getChildByName(model[index].name) != model[first]) wrong++;
  }
  trace(holder.numChildren, model.length, "wrong:", wrong);
}

// A dispatch calls the listeners that there were when it began, whatever they and inner dispatches change.
function listeners():void {
  var source:EventDispatcher = new EventDispatcher(), all:Array = [], model:Array = [], heard:Array;
  var depth:int = 0, dispatches:int = 0, wrong:int = 0;
  function change():void {
    var entry:Object = all[below(all.length)];
    if (model.indexOf(entry) >= 0) {
      source.removeEventListener("x", entry.listener);
      model.splice(model.indexOf(entry), 1);
    } else {
      source.addEventListener("x", entry.listener, false, entry.priority = below(3), below(2) == 0);
      var place:int = model.length;
      while (place > 0 && model[place - 1].priority < entry.priority) place--;
      model.splice(place, 0, entry);
    }
  }
  function check():void {
    var outer:Array = heard, expected:String = model.map(function (entry:Object, ...rest):int { return entry.id; }).join();
    heard = [];
    depth++;
    dispatches++;
    source.dispatchEvent(new Event("x"));
    depth--;
    if (heard.join() != expected) wrong++;
    heard = outer;
  }
  function make(id:int):Object {
    return {id: id, listener: function (event:Event):void {
      heard.push(id);
      change();
      if (depth < 3 && below(6) == 0) check();
    }};
  }
  for (var i:int = 0; i < 12; i++) all.push(make(i));
  for (i = 0; i < 30; i++) { change(); check(); }
  trace(dispatches, "wrong:", wrong);
}

children();
listeners();
