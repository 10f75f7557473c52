// Polynomials with whole coefficients, lowest power first.
let Polynomial = {};

func polynomial |coefficients| => {
    while (#coefficients > 1 && coefficients[#coefficients - 1] == 0) {
        array.delete(coefficients, #coefficients - 1);
    }
    return { coefficients = coefficients } @ Polynomial;
}

func zeros |count| => {
    let list = [];
    for (let i in 0..count) {
        list[] = 0;
    }
    return list;
}

Polynomial.at = |x| -> {
    let value = 0;
    let i = #this.coefficients - 1;
    while (i >= 0) {
        value = value * x + this.coefficients[i];
        i = i - 1;
    }
    return value;
};

Polynomial.derivative = -> {
    let result = [];
    for (let i in 1..#this.coefficients) {
        result[] = i * this.coefficients[i];
    }
    return polynomial(result);
};

Polynomial.text = -> {
    let text = "";
    let power = #this.coefficients - 1;
    while (power >= 0) {
        let c = this.coefficients[power];
        if (c != 0) {
            if (text != "") {
                if (c < 0) {
                    text = text .. " - ";
                } else {
                    text = text .. " + ";
                }
            } else if (c < 0) {
                text = "-";
            }
            if (c < 0) {
                c = -c;
            }
            if (power == 0) {
                text = text .. string.toString(c);
            } else {
                text = text .. string.format("%dx^%d", c, power);
            }
        }
        power = power - 1;
    }
    return text;
};

Polynomial[object.symbols.sumOperator] = |other| -> {
    let size = #this.coefficients;
    if (#other.coefficients > size) {
        size = #other.coefficients;
    }
    let sum = zeros(size);
    for (let i in 0..#this.coefficients) {
        sum[i] = sum[i] + this.coefficients[i];
    }
    for (let i in 0..#other.coefficients) {
        sum[i] = sum[i] + other.coefficients[i];
    }
    return polynomial(sum);
};

Polynomial[object.symbols.mulOperator] = |other| -> {
    let product = zeros(#this.coefficients + #other.coefficients - 1);
    for (let i in 0..#this.coefficients) {
        for (let j in 0..#other.coefficients) {
            product[i + j] = product[i + j] + this.coefficients[i] * other.coefficients[j];
        }
    }
    return polynomial(product);
};

let p = polynomial([1, -2, 3]);
let q = polynomial([4, 5, -3]);
io.print("p + q = " .. (p + q)->text());
io.print("p * q = " .. (p * q)->text());
io.print("(p * q)' = " .. (p * q)->derivative()->text());
io.print(string.format("p(%d) = %d", 7, p->at(7)));
