// Conway's game of life on a small torus.
let width = 8;
let height = 6;

func emptyGrid => {
    let grid = [];
    for (let y in 0..height) {
        let row = [];
        for (let x in 0..width) {
            row[] = false;
        }
        grid[] = row;
    }
    return grid;
}

func neighbours |grid, x, y| => {
    let count = 0;
    for (let dy in [-1, 0, 1]) {
        for (let dx in [-1, 0, 1]) {
            if ((dx != 0 || dy != 0) && grid[(y + dy + height) % height][(x + dx + width) % width]) {
                count = count + 1;
            }
        }
    }
    return count;
}

func next |grid| => {
    let result = emptyGrid();
    for (let y in 0..height) {
        for (let x in 0..width) {
            let n = neighbours(grid, x, y);
            result[y][x] = n == 3 || (n == 2 && grid[y][x]);
        }
    }
    return result;
}

func show |grid| => {
    for (let row in grid) {
        let line = "";
        for (let alive in row) {
            if (alive) {
                line = line .. "#";
            } else {
                line = line .. ".";
            }
        }
        io.print(line);
    }
}

let grid = emptyGrid();
for (let cell in [[1, 0], [2, 1], [0, 2], [1, 2], [2, 2]]) {
    grid[cell[1]][cell[0]] = true;
}
for (let generation in 0..9) {
    if (generation % 4 == 0) {
        io.print("generation", generation);
        show(grid);
    }
    grid = next(grid);
}
