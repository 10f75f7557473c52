// Shortest routes between towns, with a binary heap.
let roads = {};

func connect |a, b, length| => {
    if (!object.hasKey(roads, a)) {
        roads[a] = [];
    }
    if (!object.hasKey(roads, b)) {
        roads[b] = [];
    }
    roads[a][] = { to = b, length = length };
    roads[b][] = { to = a, length = length };
}

func push |heap, entry| => {
    heap[] = entry;
    let i = #heap - 1;
    while (i > 0 && heap[(i - 1) / 2].cost > heap[i].cost) {
        let parent = (i - 1) / 2;
        heap[i] = heap[parent];
        heap[parent] = entry;
        i = parent;
    }
}

func pop |heap| => {
    let top = heap[0];
    let last = heap[#heap - 1];
    array.delete(heap, #heap - 1);
    let i = 0;
    let sinking = #heap > 0;
    while (sinking) {
        heap[i] = last;
        let child = 2 * i + 1;
        if (child + 1 < #heap && heap[child + 1].cost < heap[child].cost) {
            child = child + 1;
        }
        sinking = child < #heap && heap[child].cost < last.cost;
        if (sinking) {
            heap[i] = heap[child];
            i = child;
        }
    }
    return top;
}

func routesFrom |start| => {
    let best = {};
    let before = {};
    let heap = [];
    best[start] = 0;
    push(heap, { town = start, cost = 0 });
    while (#heap > 0) {
        let here = pop(heap);
        for (let road in roads[here.town]) {
            let cost = here.cost + road.length;
            if (best[road.to] == null || cost < best[road.to]) {
                best[road.to] = cost;
                before[road.to] = here.town;
                push(heap, { town = road.to, cost = cost });
            }
        }
    }
    return { best = best, before = before };
}

connect("Ash", "Birch", 7);
connect("Ash", "Cedar", 9);
connect("Ash", "Fir", 14);
connect("Birch", "Cedar", 10);
connect("Birch", "Dale", 15);
connect("Cedar", "Dale", 11);
connect("Cedar", "Fir", 2);
connect("Dale", "Elm", 6);
connect("Elm", "Fir", 9);
connect("Gorse", "Holt", 1);

let routes = routesFrom("Ash");
for (let town in ["Birch", "Dale", "Elm", "Gorse"]) {
    if (routes.best[town] == null) {
        io.print(town .. " cannot be reached");
    } else {
        let path = town;
        let step = routes.before[town];
        while (step != null) {
            path = step .. " > " .. path;
            step = routes.before[step];
        }
        io.print(string.format("%s: %d km by %s", town, routes.best[town], path));
    }
}
