// isDigit.c=string
func isDigit |c| => { return c >= "0" && c <= "9"; }

// square.x=integer
func square |x| => { return x * x; }

// max.a=integer max.b=integer
func max |a, b| => { if (a > b) { return a; } return b; }

// gcd.a=integer gcd.b=integer
func gcd |a, b| => { if (b == 0) { return a; } return gcd(b, a % b); }

// factorial.n=integer
func factorial |n| => { if (n <= 1) { return 1; } return n * factorial(n - 1); }

// isPrime.n=integer
func isPrime |n| => { if (n < 2) { return false; } let d = 2; while (d * d <= n) { if (n % d == 0) { return false; } d = d + 1; } return true; }

// digitSum.n=integer
func digitSum |n| => { let s = 0; while (n > 0) { s = s + n % 10; n = n / 10; } return s; }

// withTax.price=real
func withTax |price| => { return price * 1.19; }

// half.n=integer
func half |n| => { return n / 2; }

// sum.list=list<integer>
func sum |list| => { let s = 0; for (let x in list) { s = s + x; } return s; }

// largest.list=list<integer>
func largest |list| => { let best = list[0]; for (let x in list) { if (x > best) { best = x; } } return best; }

// evens.list=list<integer>
func evens |list| => { let out = []; for (let x in list) { if (x % 2 == 0) { out[] = x; } } return out; }

// contains.list=list<string> contains.item=string
func contains |list, item| => { for (let x in list) { if (x == item) { return true; } } return false; }

// last.list=list<integer>
func last |list| => { return list[#list - 1]; }

// swap.list=list<integer> swap.i=integer swap.j=integer
func swap |list, i, j| => { let t = list[i]; list[i] = list[j]; list[j] = t; }

// upTo.n=integer
func upTo |n| => { let out = []; for (let i in 0..n) { out[] = i; } return out; }

// greet.name=string
func greet |name| => { return "Hello, " .. name; }

// join.words=list<string> join.separator=string
func join |words, separator| => { let out = ""; for (let i in 0..#words) { if (i > 0) { out = out .. separator; } out = out .. words[i]; } return out; }

// isEmpty.s=string
func isEmpty |s| => { return #s == 0; }

// vowels.s=string
func vowels |s| => { let n = 0; for (let c in s) { if (c == "a" || c == "e" || c == "i") { n = n + 1; } } return n; }

// shout.s=string
func shout |s| => { return string.toUpper(s) .. "!"; }

// label.n=integer
func label |n| => { return "#" .. string.toString(n); }

// orDefault.x=integer?
func orDefault |x| => { return (x ?? 10) + 1; }

// dot.a=list<real> dot.b=list<real>
func dot |a, b| => { let s = 0.0; for (let i in 0..#a) { s = s + a[i] * b[i]; } return s; }
