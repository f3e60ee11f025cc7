// Code without types: prototypes, object literals and objects as maps find the shortest routes through a town.
function Town() {
    this.roads = {};
}

Town.prototype.connect = function (from, to, length) {
    if (!this.roads[from]) this.roads[from] = [];
    this.roads[from].push({to: to, length: length});
};

Town.prototype.join = function (a, b, length) {
    this.connect(a, b, length);
    this.connect(b, a, length);
};

Town.prototype.distance = function (start, goal) {
    var best = {};
    var queue = [{place: start, travelled: 0}];
    best[start] = 0;
    for (var next = 0; next < queue.length; next++) {
        var visit = queue[next];
        if (visit.travelled > best[visit.place]) continue;
        var roads = this.roads[visit.place];
        for (var i = 0; i < roads.length; i++) {
            var travelled = visit.travelled + roads[i].length;
            var known = best[roads[i].to];
            if (known !== undefined && known <= travelled) continue;
            best[roads[i].to] = travelled;
            queue.push({place: roads[i].to, travelled: travelled});
        }
    }
    return best[goal];
};

function corner(street, avenue) {
    return street + "/" + avenue;
}

var town = new Town();
for (var street = 0; street < 30; street++) {
    for (var avenue = 0; avenue < 30; avenue++) {
        town.join(corner(street, avenue), corner(street + 1, avenue), 1 + (street * 7 + avenue * avenue) % 9);
        town.join(corner(street, avenue), corner(street, avenue + 1), 1 + (street * street + avenue * 5) % 11);
    }
}

var total = 0;
for (var trip = 0; trip < 150; trip++) {
    var home = corner(trip % 30, trip % 7);
    var work = corner(trip * 11 % 30, 29 - trip % 13);
    var there = town.distance(home, work);
    if (there !== town.distance(work, home)) throw new Error("the way back differs");
    total += there;
}
trace("total distance: " + total);
