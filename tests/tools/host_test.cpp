// A host's own data and functions.

#include "support/support.h"

#include "support/random_source.h"

#include <cmath>
#include <thread>

namespace polyexpr::test {
namespace {

using Reply = HostFunction::Reply;

Number exactly(std::string_view text) { return Number::parse(text).value(); }

const std::vector<Parameter> order{{"price", Type::Real},
                                   {"qty", Type::Integer},
                                   {"name", Type::String},
                                   {"sizes", Schema::listOf(Type::Real)},
                                   {"box", Schema::recordOf({{"width", Type::Real}, {"depth", Type::Real}})},
                                   {"extra", Schema::orNull(Type::Real)}};
const std::vector<Data> anOrder{19.99,  3, "pen", List{1, 2.5}, Record{{"width", 2}, {"depth", exactly("1/3")}},
                                nullptr};

Options withFunctions(const std::string& dialect) {
  const auto half = [](std::span<const Data> given) -> Reply {
    return Number::fraction(std::get<std::int64_t>(given[0]), 2).value();
  };
  const auto sizeOf = [](std::span<const Data> given) -> Reply { return std::ssize(std::get<std::string>(given[0])); };
  return {.dialect = dialect,
          .functions = {{"half", {Type::Integer}, Type::Real, half},
                        {"letters", {Type::String}, Type::Integer, sizeOf},
                        {"echo", {Type::Any}, Type::Any, [](std::span<const Data> given) -> Reply { return given[0]; }},
                        {"refuse", {}, Type::Integer, [](auto) -> Reply { return Refusal{"not today"}; }}}};
}

/// The value as JSON, or the stage that failed with its message.
std::string onOrder(const std::string& source, const Options& options) {
  const Result<Expression> compiled = Expression::compile({source}, options, order);
  if (compiled.error) {
    return "compiling: " + compiled.error->message;
  }
  const Outcome outcome = compiled->evaluate(anOrder);
  return outcome.error   ? fmt::format("{}: {}", kindName(outcome.error->kind), outcome.error->message)
         : outcome.value ? toJson(*outcome.value).value()
                         : "no data";
}

} // namespace

TEST_CASE("a number is read and written exactly", "[host]") {
  const auto [text, plain] = GENERATE(table<std::string, std::string>({
      {"19.990", "19.99"},
      {"-0.050", "-0.05"},
      {"+7.", "7"},
      {".5", "0.5"},
      {"-0", "0"},
      {"1e3", "1000"},
      {"-25E-4", "-0.0025"},
      {"6/4", "1.5"},
      {"-1/3", "-0.333333333333333"},
      {"-9223372036854775808", "-9223372036854775808"},
      {"0.000000000000000001", "0.000000000000000001"},
      {"123456789012345678901234567890.10", "123456789012345678901234567890.1"},
  }));
  CHECK(exactly(text).text() == plain);
  for (const char* wrong :
       {"", "-", ".", "1.2.3", "1e", "e5", "1/0", "1/-2", "1.5/2", " 1", "1,5", "0x10", "inf", "1e99999999"}) {
    CAPTURE(wrong);
    CHECK_FALSE(Number::parse(wrong));
  }
}

TEST_CASE("a number has its fraction, its double and its order", "[host]") {
  CHECK(Number::fraction(2, -6)->fractionText() == "-1/3");
  CHECK_FALSE(Number::fraction(1, 0));
  CHECK(Number::fraction(INT64_MIN, -1)->text() == "9223372036854775808");
  CHECK(exactly("1/3") < exactly("0.34"));
  CHECK(exactly("2.50") == exactly("5/2"));
  CHECK(exactly("2.00").toInteger() == 2);
  CHECK_FALSE(exactly("2.5").toInteger());
  CHECK(exactly("0.1").toDouble() == 0.1);
  CHECK(Number::shortest(1e23) == exactly("1e23"));
  CHECK(Number::shortest(5e-324) == exactly("5e-324"));
  CHECK_FALSE(Number::shortest(NAN));
  CHECK_FALSE(toJson(List{HUGE_VAL}));
}

TEST_CASE("a double is the decimal that it was written as", "[host]") {
  const auto same =
      Expression::compile({"price * 100 == cents"}, {.dialect = "bleach"}, {{"price", Type::Real}, {"cents"}});
  Evaluator evaluator(*same);
  int right = 0;
  for (std::int64_t cents = 0; cents < 10'000; ++cents) {
    evaluator.run(std::array<Argument, 2>{static_cast<double>(cents) / 100, cents});
    right += *evaluator.holds() ? 1 : 0;
  }
  CHECK(right == 10'000);
  CHECK(onOrder("price * 100.0", {.dialect = "melon", .native = true}) == "1998.9999999999998");
}

TEST_CASE("data goes in and comes out in every dialect", "[host]") {
  const auto [dialect, source, expected] = GENERATE(table<std::string, std::string, std::string>({
      {"melon", "[box.depth * qty, sizes[1], extra ?? name, { a = price >= 19.99 }]", R"([1,2.5,"pen",{"a":true}])"},
      {"objecttalk", R"({"all": sizes + box["width"], "none": extra})", R"({"all":[1,2.5,2],"none":null})"},
      {"objecttalk", "class P : Object { function __init__(this) { this.x = 1; } } P()", R"({"x":1})"},
      {"objecttalk", "sizes[0] / qty * 3", "1"}, // an integer for a real has become one
      {"bleach", "[box, sizes.size(), extra]", R"([{"width":2,"depth":0.333333333333333},2,null])"},
      {"emojicode", "🍺 🐽 box 🔤width🔤❗️ ✖️ 🐽 sizes 1❗️", "5"},
      {"emojicode", "extra 🙌 🤷‍♀️", "true"},
      {"python", "box", R"({"width":2,"depth":0.333333333333333})"},
      {"spreadsheet", "PRICE * Qty", "59.97"},
      {"melon", "(2 ^ 70) + qty", "1180591620717411303427"},
      {"melon", "[math.sqrt]", "no data"},
      {"melon", "let o = {}; o.self = o; o", "no data"},
      {"melon", "let o = {}; o[1] = 2; o", "no data"},
      {"melon", "let a = [1]; for (let i in 0..60) { a = [a, a]; } a", "no data"},
      {"melon", "let a = [1]; for (let i in 0..200) { a = [a]; } a", "no data"},
  }));
  CAPTURE(dialect, source);
  CHECK(onOrder(source, {.dialect = dialect, .limits = {.memoryBytes = std::size_t{1} << 24U}}) == expected);
}

TEST_CASE("a result can go back in as it came out", "[host]") {
  const auto back = [](const std::string& first, const std::string& second) {
    const Options options{.dialect = "melon"};
    return evaluate({second}, options, std::array{Binding{.name = "x", .value = evaluate({first}, options).value}});
  };
  CHECK(back("2 ^ 70", "x / 3").text == "393530540239137101141"); // still an integer
  CHECK(back("1.0 / 3.0", "x * 3").text == "1.0");
  CHECK_FALSE(back("2.0 ^ 0.5", "x").exact);
  const Data record = back("2.0 ^ 0.5", "({ root = x })").value.value();
  CHECK_FALSE(record.field("root")->number()->isExact());
  CHECK(record.field("other") == nullptr);
}

TEST_CASE("an argument that does not fit its schema is a usage error", "[host]") {
  const auto [position, argument, message] = GENERATE(table<std::size_t, Data, std::string>({
      {0, "1", "the argument for 'price' must be of type real, not string"},
      {0, nullptr, "the argument for 'price' must be of type real, not null"},
      {1, 2.5, "the argument for 'qty' must be of type integer, not real"},
      {3, List{1, true}, "in the argument for 'sizes', [1] must be of type real, not bool"},
      {4, Record{{"width", 1}}, "the argument for 'box' lacks the field 'depth'"},
      {4, Record{{"width", 1}, {"depth", 1}, {"top", 1}}, "the argument for 'box' has a field 'top' too many"},
  }));
  std::vector<Data> arguments = anOrder;
  arguments[position] = argument;
  const Diagnostic error = Expression::compile({"1"}, {.dialect = "melon"}, order)->evaluate(arguments).error.value();
  CHECK(error.kind == ErrorKind::Usage);
  CHECK(error.message == message);
}

TEST_CASE("a host's function can be called in every dialect", "[host]") {
  const auto [dialect, source] = GENERATE(table<std::string, std::string>({
      {"emojicode", "⁉️ half ⁉️ letters name❗️❗️"},
      {"emojicode",
       "🕊 🧰 🍇 🐇❗️ 🐰 n 🔢 ➡️ 💯 🍇 ↩️ ⁉️ half n❗️ 🍉 🍉 🐰 🕊🧰 qty❗️"},
      {"objecttalk", "function f() { return half(qty); } f()"},
      {"melon", "([half])[0](echo([qty])[0])"},
      {"bleach", "half(letters(name))"},
      {"python", "half(letters(echo(name)))"},
      {"javascript", "half(qty)"},
      {"lua", "half(qty)"},
      {"c", "half(letters(name))"},
      {"spreadsheet", "HALF(Letters(NAME))"},
  }));
  Options options = withFunctions(dialect);
  options.native = GENERATE(false, true);
  CAPTURE(dialect, source, options.native);
  CHECK(onOrder(source, options) == "1.5");
}

TEST_CASE("a dialect file without functions gets calls for a host's", "[host]") {
  if (hasAntlrTool()) {
    const TemporaryFolder folder;
    const std::string file =
        folder.write("sum.toml", "name = 'sum'\n[[level]]\nform = 'binary'\noperators = { '+' = 'add' }\n");
    CHECK(onOrder("half(qty) + 1", withFunctions(file)) == "2.5");
    CHECK_THAT(onOrder("haff(qty)", withFunctions(file)), Contains("did you mean 'half'"));
  }
}

TEST_CASE("a host's function fails with its message, and checks what it gets", "[host]") {
  const Options melon = withFunctions("melon");
  CHECK(onOrder("1 + refuse()", melon) == "runtime: not today");
  CHECK(onOrder("var r = 0; try { refuse(); } catch e { r = e; } r", withFunctions("objecttalk")) == R"("not today")");
  CHECK(onOrder("([half])[0](1, 2)", melon) == "runtime: 'half' takes 1 argument, not 2");
  CHECK(onOrder("half(price)", melon) == "runtime: argument 1 of 'half' must be of type integer, not real");
  CHECK_THAT(onOrder("half(2 ^ 64)", melon), StartsWith("runtime: argument 1 of 'half' has an integer of more than"));
  CHECK_THAT(onOrder("echo(half)", melon), StartsWith("runtime: argument 1 of 'echo' is no data"));

  Result<Session> session = Session::open(melon);
  CHECK(session->evaluate({"let a = half(5);"}));
  CHECK(session->evaluate({"a + half(1)"}).text == "3.0");
  for (const char* name : {"math", "echo", "two words", "let"}) {
    Options options = melon;
    options.functions.front().name = name;
    CHECK(Session::open(options).error.value().kind == ErrorKind::Usage);
  }
}

TEST_CASE("a host's function works under the limits", "[host]") {
  const auto failureOf = [](Schema result, const std::function<Data()>& give, Limits limits) {
    const Options options{.dialect = "bleach",
                          .limits = limits,
                          .functions = {{"f", {}, std::move(result), [&](auto) -> Reply { return give(); }}}};
    return evaluate({"f()"}, options).error.value().message;
  };
  const auto slowly = [] {
    std::this_thread::sleep_for(std::chrono::milliseconds(60));
    return Data(1);
  };
  CHECK_THAT(failureOf(Type::Integer, slowly, {.timeoutSeconds = 0.05}), Contains("time limit"));
  CHECK_THAT(failureOf(Type::List, [] { return List(100'000); }, {.memoryBytes = 1U << 20U}), Contains("memory limit"));
  CHECK_THAT(failureOf(Type::Real, [] { return exactly("1e99"); }, {.numberDigits = 50}),
             Contains("number size limit"));
  CHECK_THAT(failureOf(Type::Any,
                       [] {
                         return Record{{"a", Record{{"b", Record{{"c", List{}}}}}}};
                       },
                       {.nesting = 3}),
             Contains("nesting limit"));
  CHECK(failureOf(Type::Real, [] { return "1"; }, {}) == "the result of 'f' must be of type real, not string");
  CHECK_THROWS_AS(failureOf(Type::Real, []() -> Data { throw std::range_error("the host's own"); }, {}),
                  std::range_error);
}

TEST_CASE("an expression lists the parameters that it uses", "[host]") {
  const auto usedBy = [](const std::string& dialect, const std::string& source) {
    return Expression::compile({source}, withFunctions(dialect), order)->freeVariables();
  };
  using Names = std::vector<std::string>;
  CHECK(usedBy("melon", "func f |price| => { return price * qty; } f(half(qty)) + sizes[0]") == Names{"qty", "sizes"});
  CHECK(usedBy("spreadsheet", "IF(QTY > 1, Price, 0)") == Names{"qty", "price"});
  CHECK(usedBy("emojicode", "price ✖️ 2") == Names{"price"});
  CHECK(usedBy("bleach", "1 + 2").empty());
}

TEST_CASE("an unknown name is an error when it is compiled", "[host]") {
  const std::string dialect =
      GENERATE("emojicode", "objecttalk", "melon", "bleach", "python", "javascript", "lua", "c", "spreadsheet");
  const Diagnostic error =
      Expression::compile({dialect == "emojicode" ? "price ✖️ qyt" : "price * qyt"}, {.dialect = dialect}, order)
          .error.value();
  CHECK_THAT(error.message, EndsWith("'qyt'; did you mean 'qty'?"));
  CHECK(error.unknownName == "qyt");
  CHECK(error.cure.at(0).text == "qty");
}

TEST_CASE("what cannot work on the parameters' types is an error when it is compiled", "[host]") {
  const auto [dialect, source, message] = GENERATE(table<std::string, std::string, std::string>({
      {"melon", "price > qty", "cannot apply '>' to real and integer"},
      {"melon", "let t = qty * 2; t - name", "cannot apply '-' to integer and string"},
      {"melon", "qty && true", "a condition must be bool, not integer"},
      {"melon", "box.widht", "the record has no field 'widht'; did you mean 'width'?"},
      {"melon", "for (let s in sizes) { io.print(!s); } 1", "cannot apply '!' to real"},
      {"melon", "math.sqrt(name)", "argument 1 of 'sqrt' must be of type integer or real, not string"},
      {"melon", "price[0]", "cannot index real with integer"},
      {"bleach", "qty > 5 ? name * 2 : 0", "cannot apply '*' to string and number"},
      {"bleach", "price(2)", "cannot call number"},
      {"bleach", "price.cents", "number has no member 'cents'"},
      {"objecttalk", "name - 1", "cannot apply '-' to string and integer"},
      {"objecttalk", "half(name)", "argument 1 of 'half' must be of type integer, not string"},
      {"python", "half(1, 2)", "'half' takes 1 argument, not 2"},
      {"python", "letters(name) + name", "cannot apply '+' to integer and string"},
      {"python", "name - qty", "unsupported: '-' on a string"},
      {"lua", "price < name", "cannot apply '<' to real and string"},
      {"c", "price % qty", "cannot apply '%' to real and integer"},
      {"emojicode", "price ✖️ qty", "cannot apply '✖️' to 💯 and 🔢"},
  }));
  CAPTURE(dialect, source);
  CHECK_THAT(onOrder(source, withFunctions(dialect)), StartsWith("compiling: " + message));
}

TEST_CASE("what may work is left to the run", "[host]") {
  const auto [dialect, source, expected] = GENERATE(table<std::string, std::string, std::string>({
      {"melon", "name = 2; name * qty", "6"},
      {"melon", "total = qty * 2; total + 1", "7"},
      {"melon", "box.width = name; box.width .. name", R"("penpen")"},
      {"melon", "box[object.symbols.sumOperator] = |x| -> { return x; }; box + 4", "4"},
      {"objecttalk", "Object.__sub__ = function(this, x) { return x; }; name - 4", "4"},
      {"objecttalk", "var r = 1; try { r = name - 1; } catch e { r = 2; } r", "2"},
      {"objecttalk", "box.size()", "2"},
      {"bleach", "let name = 2; name * qty", "6"},
      {"bleach", "sizes.append(name); sizes.getAt(2).length()", "3"},
      {"melon", "extra * price", "runtime: cannot apply '*' to null and real"},
  }));
  CAPTURE(dialect, source);
  CHECK(onOrder(source, {.dialect = dialect}) == expected);
}

TEST_CASE("no well-typed program is rejected for its parameters' types", "[host][property]") {
  const std::string dialect = GENERATE("objecttalk", "melon", "bleach");
  RandomSource sources(dialect, seed(), ir::scalarKinds - ir::Kind::Null);
  for (int turn = 0; turn < 100; ++turn) {
    const std::string source = turn % 2 == 0 ? sources.expression() : sources.program();
    CAPTURE(source);
    CHECK(Expression::compile({source}, {.dialect = dialect}, RandomSource::parameters)
              .error.value_or(Diagnostic{})
              .message.empty());
  }
}

} // namespace polyexpr::test
