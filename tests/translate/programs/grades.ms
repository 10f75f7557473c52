// A teacher's report, from lines of text.
let data = "ann:90,85,77\nbob:58,64,71\ncy:100,95,98\ndee:40,72,66";

func map |list, f| => {
    let result = [];
    for (let item in list) {
        result[] = f(item);
    }
    return result;
}

func filter |list, keep| => {
    let result = [];
    for (let item in list) {
        if (keep(item)) {
            result[] = item;
        }
    }
    return result;
}

func mean |marks| => {
    let sum = 0.0;
    for (let mark in marks) {
        sum = sum + mark;
    }
    return sum / #marks;
}

func deviation |marks| => {
    let middle = mean(marks);
    return math.sqrt(mean(map(marks, |mark| => { return (mark - middle) * (mark - middle); })));
}

func letter |average| => {
    if (average >= 90.0) {
        return "A";
    } else if (average >= 75.0) {
        return "B";
    } else if (average >= 60.0) {
        return "C";
    }
    return "F";
}

func parse |line| => {
    let parts = string.split(line, ":");
    let marks = map(string.split(parts[1], ","), |text| => { return integer.fromString(text); });
    return { name = string.toUpper(parts[0]), marks = marks, average = mean(marks) };
}

let pupils = map(string.split(data, "\n"), parse);
for (let pupil in pupils) {
    io.print(string.format("%-5s %6.2f %s (spread %.1f)", pupil.name, pupil.average, letter(pupil.average), deviation(pupil.marks)));
}
let passed = filter(pupils, |pupil| => { return pupil.average >= 60.0; });
io.print(string.toString(#passed) .. " of " .. string.toString(#pupils) .. " passed");
