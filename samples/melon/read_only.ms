// A view of an object that lets every read through and refuses every write.
func readOnly |target| => {
    let refuse = |key, value| -> {
        io.print("cannot set", key);
        return true;
    };
    return {
        [object.symbols.getPropertyOperator] = |key| -> { return target[key]; },
        [object.symbols.sizeOperator] = -> { return #target; },
        [object.symbols.setPropertyOperator] = refuse
    };
}

let settings = { width = 80, height = 24 };
let view = readOnly(settings);
view.width = 132;
settings.height = 50;
io.print(#view, "settings, with an area of", view.width * view.height);
