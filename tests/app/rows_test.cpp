#include "support/support.h"

namespace polyexpr::test {
namespace {

constexpr std::string_view orders = "id,Qty, Unit Price \n1,3,19.99\n2,12,0.10\n";
constexpr std::string_view priced = "id,Qty, Unit Price ,result\n1,3,19.99,59.97\n2,12,0.10,1.2\n";

Shell::Ran onRows(std::string_view file, std::string_view content, const std::string& arguments) {
  const Shell shell;
  shell.write(file, content);
  return shell(fmt::format("polyexpr --rows {} {}", file, arguments));
}

Shell::Ran onCsv(std::string_view content, const std::string& arguments) {
  return onRows("in.csv", content, arguments);
}

/// What the formula `x` gives for a cell, in JSON; or else the message.
std::string cellAsData(const std::string& cell, const std::string& options = "") {
  const Shell::Ran ran = onRows("in.tsv", "x\ty\n" + cell + "\t1\n", "-d python --json x " + options);
  const std::size_t start = ran.out.rfind(':') + 1;
  return ran.code == 0 ? ran.out.substr(start, ran.out.size() - start - 2) : fmt::format("{} {}", ran.code, ran.err);
}

bool readsQuotes() {
  static const bool hasLibcsv = onCsv("\"a\"\n", "-d melon 1").err.find("without libcsv") == std::string::npos;
  if (!hasLibcsv) {
    WARN("skipped, for it needs libcsv");
  }
  return hasLibcsv;
}

} // namespace

TEST_CASE("a formula runs on each row, in every dialect", "[rows]") {
  const std::string dialect =
      GENERATE("emojicode", "objecttalk", "melon", "bleach", "python", "javascript", "lua", "c", "spreadsheet");
  const std::string times = dialect == "emojicode" ? "✖️" : "*";
  const std::string above = dialect == "emojicode" ? "▶️" : ">";
  CHECK(onCsv(orders, fmt::format("-d {} 'qty {} UNIT_price'", dialect, times)).out == priced);
  CHECK(onCsv(orders, fmt::format("-d {} --where 'qty {} 5.0'", dialect, above)).out ==
        "id,Qty, Unit Price \n2,12,0.10\n");
  CHECK(onRows("in.jsonl", "{\"Qty\":3,\"p\":0.1}\n\n{\"p\":1e2, \"qty\":12345678901234567890} \n",
               fmt::format("-d {} --as t 'qty {} p'", dialect, times))
            .out ==
        "{\"Qty\":3,\"p\":0.1,\"t\":0.3}\n{\"p\":1e2, \"qty\":12345678901234567890,\"t\":1234567890123456789000}\n");
}

TEST_CASE("a formula may be a file with functions, and have constants and a filter on its result", "[rows]") {
  const Shell shell;
  shell.write("in.csv", orders);
  shell.write(
      "f.ot",
      "function off(qty) { print(qty); return qty >= 10 ? 0.5 : 1.0; }\nqty * unit_price * off(qty) + fee + third\n");
  const Shell::Ran ran =
      shell("polyexpr --rows - f.ot --set fee=0.40 --var 'third=1.0/3' --digits 2 --where 'result < 2' <in.csv");
  CHECK(ran.out == "id,Qty, Unit Price ,result\n2,12,0.10,1.33\n");
  CHECK(ran.err == "3.0\n12.0\n");
  CHECK(shell("polyexpr -d melon --rows in.csv --set a=1 --set b=2 --var 'c=io.print(3)' 1").err == "3\n");
  CHECK(shell("echo 'qty * unit_price' | polyexpr -d lua --rows in.csv").out == priced);
}

TEST_CASE("a cell is data", "[rows]") {
  const auto [cell, options, expected] = GENERATE(table<std::string, std::string, std::string>({
      {"19.990", "", "19.99"},
      {" -7 ", "", "-7"},
      {"1.5E-3", "", "0.0015"},
      {"0", "", "0"},
      {"0.5", "", "0.5"},
      {"", "", "null"},
      {"01234", "", "\"01234\""},
      {"TRUE", "", "true"},
      {"1+1", "", "\"1+1\""},
      {"1/3", "", "\"1/3\""},
      {"2026-03-01", "", "\"2026-03-01\""},
      {"1.2.3", "", "\"1.2.3\""},
      {"8e123456", "", "\"8e123456\""},
      {"ABC 123", "", "\"ABC 123\""},
      {"0x10", "", "\"0x10\""},
      {"01234", "--type x=integer", "1234"},
      {"1.50", "--type X=string", "\"1.50\""},
      {"", "--type x=string", "\"\""},
      {"", "--type x=real", "null"},
      {"yes", "--type x=bool", "true"},
      {"1,234", "--type x=string", "\"1,234\""},
      {"1,234", "--decimal-mark .", "1234"},
      {"1,234", "--decimal-mark ,", "1.234"},
      {"-1.234.567,5", "--decimal-mark ,", "-1234567.5"},
      {"12,34,567", "--decimal-mark .", "1234567"},
      {"1\u00A0234,5", "--decimal-mark ,", "1234.5"},
      {"1'234.5", "--decimal-mark .", "1234.5"},
      {"19.99\u00A0", "", "19.99"},
  }));
  CAPTURE(cell, options);
  CHECK(cellAsData(cell, options) == expected);
}

TEST_CASE("a number in another notation is never misread", "[rows]") {
  const auto [cell, options, expected] = GENERATE(table<std::string, std::string, std::string>({
      {"1,234", "", "could be two numbers; --decimal-mark . reads it as 1234, --decimal-mark , as 1.234"},
      {"1,234", "--type x=real", "could be two numbers"},
      {"19,99", "", "--decimal-mark , reads it as 19.99"},
      {"19,99", "--decimal-mark .", "--decimal-mark , reads it as 19.99"},
      {"19.99", "--decimal-mark ,", "--decimal-mark . reads it as 19.99"},
      {"1,234.50", "", "--decimal-mark . reads it as 1234.5"},
      {"1 234", "", "reads it as 1234"},
      {"$19.99", "", "with a unit"},
      {"19,99 €", "", "with a unit"},
      {"12%", "", "with a unit"},
      {"(5.00)", "", "with a unit"},
      {"5-", "", "with a unit"},
      {"\u22125", "", "with a unit"},
      {"1,234 EUR", "", "with a unit"},
  }));
  CAPTURE(cell, options);
  CHECK_THAT(cellAsData(cell, options), StartsWith("2 in.tsv:2: error: 'x' is ") && Contains(expected));
}

TEST_CASE("text that is no number does not count as one in ObjectTalk", "[rows]") {
  const std::string rows = "{\"p\":\"1,234\"}\n{\"p\":\"n/a\"}\n{\"p\":\"007\"}\n";
  const auto resultsOf = [&](const std::string& arguments) {
    return onRows("in.jsonl", rows, "-d objecttalk " + arguments + " | sed 's/.*://' | tr -d '\n'").out;
  };
  CHECK(resultsOf("'2.0 * p'") == "null}null}14}");
  CHECK(resultsOf("'7 == p'") == "false}false}true}");
  CHECK(resultsOf("--native '2.0 * p'") == "2}0}14}");
  CHECK(onCsv("p\n0\n5\nn/a\n", R"(-d objecttalk --where 'p != "n/a"')").out == "p\n0\n5\n");
  // Beside an integer it would read these as octal, and the last only up to its exponent.
  CHECK(onCsv("c\n01234\n0099\n8e0001\n007\n", "-d objecttalk '1 * c'").out ==
        "c,result\n01234,\n0099,\n8e0001,\n007,7\n");
  CHECK(onCsv("c\n01234\n", "-d objecttalk --type c=integer '1 * c'").out == "c,result\n01234,1234\n");
  CHECK(onCsv("c\n01234\n", "-d objecttalk '1.0 * c'").out == "c,result\n01234,1234\n");
}

TEST_CASE("a row that fails keeps its place, and sets the exit code", "[rows]") {
  const Shell::Ran ran = onCsv("a,b\n1,0\n\n6,3\n1,\n4\n1,2,3\n", "-d bleach 'a / b'");
  CHECK(ran.out == "a,b,result\n1,0,\n6,3,2\n1,,\n4,,\n1,2,3,\n");
  CHECK(ran.code == 1);
  CHECK(ran.err == "in.csv:2: error: division by zero\na / b\n  ^\n"
                   "in.csv:5: error: cannot apply '/' to num and nil; 'b' is empty\n"
                   "in.csv:6: error: cannot apply '/' to num and nil; 'b' is empty\n"
                   "in.csv:7: error: the row has 3 cells, and the header 2; a cell with ',' in it needs quotes\n"
                   "note: 4 of 5 rows failed\n");
  CHECK(onCsv("a\n0\n1\n2\n", "-d bleach --where '2 / a == 1' a").out == "a,result\n0,\n2,2\n");
  CHECK(onCsv("a\n0\n1\n2\n", "-d bleach --where '2 / a == 1'").out == "a\n2\n");
  CHECK(onCsv("a\n2.5\n", "-d melon --type a=integer a")
            .err.starts_with("in.csv:2: error: 'a' is '2.5', and must be of type integer"));
  CHECK(onCsv("a\n0\n1\n", "-d melon --native '1.0 / a'").out == "a,result\n0,\n1,1\n");
  const Shell::Ran endless = onCsv("a\n1\n0\n", "-d bleach --timeout 0.2 'while (a > 0) { } a'");
  CHECK(endless.out == "a,result\n1,\n0,0\n");
  CHECK(endless.code == 4);

  const Shell::Ran json = onRows("in.jsonl", "{\"a\":1}\n{\"a\":\n{}\n{\"a\":1,\"result\":0}\n", "-d melon '[a * 2]'");
  CHECK(json.out == "{\"a\":1,\"result\":[2]}\n{\"a\":\n{\"result\":null}\n{\"a\":1,\"result\":0}\n");
  CHECK_THAT(json.err, Contains("in.jsonl:2: error: this is not JSON") && Contains("in.jsonl:3:") &&
                           Contains("in.jsonl:4: error: the row already has a field 'result'"));
}

TEST_CASE("a name means the column that it matches", "[rows]") {
  const auto resultOf = [](const std::string& arguments) {
    const std::string out = onCsv("Price,Price (EUR),m,M,Math,max,Gro\u0308ße\n1,2,3,4,5.5,6,7\n", arguments).out;
    return out.substr(out.rfind(',') + 1);
  };
  CHECK(resultOf("-d python 'price * 10 + price_eur'") == "12\n");
  CHECK(resultOf("-d python 'm * 10 + M'") == "34\n");
  CHECK(resultOf("-d python 'max - min(m, M)'") == "3\n");
  CHECK(resultOf("-d melon 'math.floor(Math)'") == "5\n");
  CHECK(resultOf("-d python 'grösse'") == "7\n");
  CHECK(onRows("in.jsonl", "{\"a\":1}\n{\"b\":2}\n", "-d melon 'b ?? a'").out ==
        "{\"a\":1,\"result\":1}\n{\"b\":2,\"result\":2}\n");
  CHECK(onCsv("zip\n90210\n10115\n01234\n", "-d emojicode --where 'zip 🙌 🔤01234🔤'").out == "zip\n01234\n");
  CHECK(onCsv("a\n1\n2\n", "-d c --type a=integer --where 'result > 1' a").out == "a,result\n2,2\n");
  CHECK(onCsv("a,b\n1,\n2,3\n", "-d emojicode --where 'b 🙌 🤷‍♀️'").out == "a,b\n1,\n");
}

TEST_CASE("what is wrong for every row fails before any output", "[rows]") {
  const auto [content, arguments, code, message] = GENERATE(table<std::string, std::string, int, std::string>({
      {"qty\n1\n", "-d melon qyt", 3, "unknown name 'qyt'; did you mean 'qty'?"},
      {"qty\n1\n", "-d melon --where 'cost > 1' qty", 3, "the columns are 'qty', 'result'"},
      {"qty,state\n1,paid\n", "-d python 'state == paid'", 3, "unknown name 'paid'"},
      {"qty\n1\n", "-d melon --type qty=string 'qty * 2'", 3, "cannot apply '*' to string and integer"},
      {"qty\n1\n", "-d melon --type qyt=real 1", 2, "which is no column; did you mean 'qty'?"},
      {"a,A\n1,2\n", "-d spreadsheet A", 2, "may mean 'a' or 'A'"},
      {"a,Result\n1,2\n", "-d melon a", 2, "already a column 'Result'; --as"},
      {"a\n1\n", "-d melon --set A=2 a", 2, "is a column"},
      {"a;b\n1;2\n", "-d melon 1", 2, "write --delimiter ';'"},
      {"a\tb\n1\t2\n", "-d melon a", 2, "write --delimiter tab"},
      {"a;b, net\n1;2\n", "-d melon a", 2, "write --delimiter ';'"},
      {"Orders,\n\na,b\n1,2\n", "-d melon a", 2, "line 3 looks like one that has; write --skip 2"},
      {"Orders\na;b\n1;2\n", "-d emojicode a", 2, "write --skip 1 --delimiter ';'"},
      {"{\"a\":1}\n", "-d melon a", 2, "--format jsonl"},
      {"[{\"a\":1}]\n", "-d melon --format jsonl a", 2, "a JSON array"},
      {"{\n\"a\":1\n}\n", "-d melon --format jsonl a", 2, "one whole object"},
      {"caf\xE9\n1\n", "-d melon 1", 2, "--encoding"},
      {std::string("a\0\n\0", 4), "-d melon 1", 2, "UTF-16LE"},
      {"", "-d melon 1", 2, "the file is empty"},
      {"a\n1\n", "-d melon --file -", 3, "has to end in the expression"},
      {"a\n1\n", "-d python 'total = a * 2'", 3, "name its column with --as"},
      {"a\n1\n", "-d bleach 'a * 2;'", 3, "with no terminator after that"},
      {"a\n1\n", "-d melon --delimiter ab a", 2, "one ASCII character"},
      {"a\n1\n", "-d melon a >>in.csv", 2, "the output goes to the file"},
  }));
  CAPTURE(content, arguments);
  const Shell::Ran ran = onCsv(content, arguments);
  CHECK(ran.out.empty());
  CHECK(ran.code == code);
  CHECK_THAT(ran.err, Contains(message));
}

TEST_CASE("rows as people save them give the same result", "[rows]") {
  const Shell shell;
  shell.write("in.csv", orders);
  const std::string command =
      GENERATE(as<std::string>(), "printf '\\xEF\\xBB\\xBF' | cat - in.csv | $P", "iconv -t UTF-16 in.csv | $P",
               "sed 's/$/\\r/' in.csv | $P", "tr '\\n' '\\r' <in.csv | $P", "head -c -1 in.csv | $P",
               "(echo; sed 's/$/\\n\\n,,\\n  /' in.csv) | $P", "(echo Orders; echo; cat in.csv) | $P --skip 2",
               "tr , '\\t' <in.csv | $P --format tsv | tr '\\t' ,",
               "tr ,. ';,' <in.csv | $P --delimiter ';' --decimal-mark , | tr ';,' ,.",
               "(echo 'sep=|'; tr , '|' <in.csv) | $P | tr '|' ,");
  CAPTURE(command);
  CHECK(shell("p() { polyexpr -d spreadsheet --rows - 'qty * unit_price' \"$@\"; }; P=p; " + command).out == priced);
  CHECK_THAT(onCsv("a;b\n1.234;2\n", "-d melon --delimiter ';' a").err, Contains("could be two numbers"));
  CHECK(onRows("in.tsv", "a\tb\n\"Odd\" Al\t1\n\"x\t2\n", "-d melon --no-quotes b").out ==
        "a\tb\tresult\n\"Odd\" Al\t1\t1\n\"x\t2\t2\n");
  CHECK(onCsv("a;b\n1.25;2\n", "-d melon --delimiter ';' a").out == "a;b;result\n1.25;2;1.25\n");
}

TEST_CASE("a quoted cell may hold anything", "[rows]") {
  if (!readsQuotes()) {
    return;
  }
  const Shell::Ran ran = onCsv("a,\"b\r\nc\"\r\n\"x, \"\"y\"\"\r\n\r\nz\", \"2\"\r\n5\" pipe,3\r\n\" w \",0\r\n",
                               "-d bleach 'a + 6 / b_c'");
  CHECK(
      ran.out ==
      "a,\"b\nc\",result\n\"x, \"\"y\"\"\n\nz\", \"2\",\"x, \"\"y\"\"\n\nz3\"\n5\" pipe,3,\"5\"\" pipe2\"\n\" w \",0,\n");
  CHECK(ran.err.starts_with("in.csv:7: error: division by zero"));
  CHECK(onCsv("a\n\"1,5\"\n", "-d melon --decimal-mark , 'a * 3'").out == "a,result\n\"1,5\",\"4,5\"\n");
  CHECK_THAT(onCsv("a\n1\n\"x\n2\n", "-d melon a").err,
             StartsWith("in.csv:3: error: a quote in this row is never closed"));
  CHECK_THAT(onCsv("a\n\"x\" y\n2\n", "-d melon a").err, StartsWith("in.csv:2: error: text follows the closing quote"));
  CHECK_THAT(onCsv("\"a\";\"b\"\n", "-d melon a").err, Contains("--delimiter ';'"));
}

TEST_CASE("a string result does not become a spreadsheet's formula", "[rows]") {
  CHECK(onCsv("a\n=1+2\n+x\n-x\n@x\n-5\nx;=1\n", "-d melon --as =y a").out ==
        "a,'=y\n=1+2,'=1+2\n+x,'+x\n-x,'-x\n@x,'@x\n-5,-5\nx;=1,\"x;=1\"\n");
  CHECK(onCsv("a\n1\n", R"(-d python '"\t=1"')").out == "a,result\n1,\"'\t=1\"\n");
  CHECK(onRows("in.jsonl", "{\"a\":\"=1\"}\n", "-d melon a").out == "{\"a\":\"=1\",\"result\":\"=1\"}\n");
}

TEST_CASE("rows stream, and one has a limit on its size", "[rows]") {
  const Shell shell;
  CHECK(shell("(echo a; yes 2) | polyexpr -d melon --rows - 'a * a' | head -3").out == "a,result\n2,4\n2,4\n");
  // The second row is sent only once the first has come back.
  CHECK(
      shell(
          "mkfifo back; (echo a; echo 3; head -2 back >seen; echo 4) | polyexpr -d melon --rows - a | tee -p back >all; cat all")
          .out == "a,result\n3,3\n4,4\n");
  const Shell::Ran ran =
      shell("(echo a; echo 1; yes x | tr -d '\\n') | polyexpr -d melon --max-row-size 1K --rows - a");
  CHECK(ran.code == 4);
  CHECK(ran.err == "<stdin>:3: error: the row size limit of 1024 bytes was reached; --max-row-size raises it\n");
}

TEST_CASE("the option --set binds data, and --json gives data", "[rows][cli]") {
  const Shell shell;
  CHECK(
      shell(
          "polyexpr -d objecttalk --set zip=01234 --set n=3 --set 'code=1+1' --set e= '[zip, n / 2, code, e == null]'")
          .out == "[\"01234\",1.5,\"1+1\",true]\n");
  CHECK(shell("polyexpr -d emojicode --set n=7 --type n=integer --var 'm=n ➗ 2' m").out == "3\n");
  CHECK(shell("polyexpr -d c --set n=3 'n / 2'").out == "1.5\n");
  CHECK(shell("polyexpr -d melon --set n=1,234 n").code == 2);
  CHECK(shell("polyexpr -d melon --type n=real 1").code == 2);
  CHECK(shell("polyexpr -d melon --where true 1").code == 2);
  CHECK_THAT(shell("polyexpr -d melon --rows -").err, Contains("needs a formula"));
  CHECK_THAT(shell("polyexpr -d melon --json '[2 ^ 70, 2.0, { a = null }]'").out,
             Contains(R"("text":"[Array]","value":[1180591620717411303424,2,{"a":null}])"));
  CHECK_THAT(shell("polyexpr -d melon --json 'math.sqrt'").out, !Contains("value"));
}

TEST_CASE("the prompt shows contents, and loads, lists and forgets variables", "[repl]") {
  const Shell shell;
  shell.write(
      "a b.bch",
      "class P { method init() { self.x = [1, self]; } }\nclass Q { method str() { return \"q\"; } }\nlet n = 2;\n");
  shell.write("loose.bch", "1\n2\n");
  const auto answersTo = [&](const std::string& lines) {
    shell.write("lines", lines);
    return shell("polyexpr repl -d melon <lines 2>&1").out;
  };
  CHECK(answersTo("let a = [1, { s = \"x\" }];\na\nio.print(a)\n:vars\n:reset\n:vars\na\n") ==
        "[1, {s: \"x\"}]\n[Array]\na = [1, {s: \"x\"}]\nans = [1, {s: \"x\"}]\nnull\n");
  CHECK(answersTo(":load a b.bch\n:vars\nP()\n[Q(), n]\n") ==
        "P = <class P>\nQ = <class Q>\nn = 2\nP {x: [1, ...]}\n[q, 2]\n");
  CHECK_THAT(answersTo(":load loose.bch\n"), StartsWith("loose.bch:"));
  CHECK_THAT(answersTo(":load none.ms\n1\n"), StartsWith("none.ms: error: cannot read it") && EndsWith("\n1\n"));
  CHECK(answersTo("let a = [1]; for (let i in 0..60) { a = [a, a]; } a\n").size() < 2'000'000);
}

} // namespace polyexpr::test
