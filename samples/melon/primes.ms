// Lists the primes below 60 by trial division.
let found = "";
let candidate = 2;
while (candidate < 60) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor != 0) {
        divisor = divisor + 1;
    }
    if (divisor * divisor > candidate) {
        found = found .. " " .. string.toString(candidate);
    }
    candidate = candidate + 1;
}
io.print("primes:" .. found);
