#include "support/random_source.h"

namespace polyexpr::test {

using ir::Kind;
using layout::fill;

const std::vector<Parameter> RandomSource::parameters{{"a", Type::Integer}, {"b", Type::Integer}, {"x", Type::Real},
                                                      {"y", Type::Real},    {"p", Type::Bool},    {"q", Type::Bool},
                                                      {"s", Type::String},  {"t", Type::String}};

RandomSource::RandomSource(const std::string& dialect, std::uint64_t seed, ir::KindSet kinds)
    : dialect_(dialects::open(dialect)), language_(dialect_.language(false)), random_(seed),
      expressions_(
          language_, random_, [this](Kind kind) { return leaf(kind); }, kinds) {
  for (const Kind kind : kinds) {
    kinds_.push_back(kind);
  }
}

std::string RandomSource::variable(Kind kind) {
  const std::size_t first = kind == Kind::Integer ? 0 : kind == Kind::Real ? 2 : kind == Kind::Bool ? 4 : 6;
  return parameters[first + random_.below(2)].name;
}

std::string RandomSource::leaf(Kind kind) {
  const ir::OperatorTable& table = language_.syntax.operators;
  if (kind == Kind::Integer && table.find(ir::Op::Increment, ir::Form::Postfix) != nullptr && random_.oneIn(8)) {
    return fill(random_.pick(std::array{"($0++)", "(--$0)", "($0 += 2)", "($0 %= b)"}), {variable(kind)});
  }
  if (table.find(ir::Op::Assign, ir::Form::Assignment) != nullptr && random_.oneIn(12)) {
    const std::string place = variable(kind);
    return fmt::format("({} = {})", place, leaf(kind));
  }
  if (!random_.oneIn(3) || (kind == Kind::Bool && language_.syntax.trueWord.empty())) {
    return variable(kind);
  }
  switch (kind) {
  case Kind::Integer: return std::to_string(random_.below(10));
  case Kind::Real: return random_.pick(std::array{"0.5", "2.0", "0.25", "0.0"});
  case Kind::Bool: return std::string(random_.oneIn(2) ? language_.syntax.trueWord : language_.syntax.falseWord);
  default:
    return language_.notation.quote(random_.pick(std::array{"", "a", "x\\", "❌n🧲", "two\nlines"})).value_or("");
  }
}

std::string RandomSource::expression() {
  const Kind kind = random_.pick(kinds_);
  return expressions_.make(kind, static_cast<int>(random_.between(1, 4)));
}

std::string RandomSource::statements(int depth) {
  const layout::Notation& notation = language_.notation;
  const auto spelled = [&](ir::Op op) { return language_.syntax.operators.spelling(op); };
  std::string text;
  for (std::int64_t count = random_.between(1, 3); count > 0; --count) {
    const Kind kind = random_.pick(kinds_);
    const std::string value = expressions_.make(kind, 2);
    const std::size_t choice = random_.below(depth > 0 ? 5 : 3);
    if (choice == 0 && kind != Kind::Bool) {
      text += fill(notation.print, {notation.hasStaticTypes ? fmt::format("🔤🧲{}🧲🔤", value) : value});
    } else if (choice < 3) {
      text += fill(notation.assign, {variable(kind), value});
    } else if (choice == 3) {
      text += fill(notation.openIf, {expressions_.make(Kind::Bool, 2)}) + "\n";
      text += statements(depth - 1) + fill(notation.openElseIf, {leaf(Kind::Bool)}) + "\n";
      text += statements(depth - 1) + std::string(notation.closeBlock);
    } else {
      const std::string turn = fmt::format("turn{}", ++loops_);
      text += fill(notation.declare, {turn, "0"}) + "\n" +
              fill(notation.openWhile, {fmt::format("{} {} 2", turn, spelled(ir::Op::Less))});
      text += "\n" + statements(depth - 1) +
              fill(notation.assign, {turn, fmt::format("{} {} 1", turn, spelled(ir::Op::Add))});
      text += fmt::format("\n{}", notation.closeBlock);
    }
    text += "\n";
  }
  return text;
}

std::string RandomSource::program() {
  const std::string text = statements(2);
  return text + expression();
}

} // namespace polyexpr::test
