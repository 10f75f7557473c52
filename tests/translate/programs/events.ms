// A queue at a bank, as a simulation with events and listeners.
let Emitter = {
    create = => {
        return { listeners = {} } @ Emitter;
    },
    on = |name, listener| -> {
        if (this.listeners[name] == null) {
            this.listeners[name] = [];
        }
        this.listeners[name][] = listener;
    },
    emit = |name, event| -> {
        for (let listener in this.listeners[name] ?? []) {
            listener(event);
        }
    }
};

func generator |seed| => {
    let state = seed;
    return |limit| => {
        state = (state * 1103 + 12345) % 65521;
        return state % limit;
    };
}

let random = generator(42);
let bank = Emitter.create();
let stats = { served = 0, waited = 0, longest = 0 };

bank->on("served", |event| => {
    stats.served = stats.served + 1;
    stats.waited = stats.waited + event.wait;
    if (event.wait > stats.longest) {
        stats.longest = event.wait;
    }
});
bank->on("served", |event| => {
    if (event.wait > 5) {
        io.print(string.format("customer %d waited %d minutes", event.id, event.wait));
    }
});

let clock = 0;
let freeAt = 0;
for (let id in 1..13) {
    clock = clock + 1 + random(4);
    let start = clock;
    if (freeAt > clock) {
        start = freeAt;
    }
    freeAt = start + 2 + random(4);
    bank->emit("served", { id = id, wait = start - clock });
    bank->emit("left", { id = id, wait = 0 });
}
io.print("served", stats.served, "longest wait", stats.longest);
io.print("mean wait " .. string.toString(stats.waited / 12.0));
