#include "support/random_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>

namespace polyexpr::test {
namespace {

using Entry = RandomTable::Entry;
using Tokens = RandomTable::Tokens;

/// Some are the start of others, and some mean something to TOML, to ANTLR or to a format string.
const Tokens spellings{"+",  "++",    "-",    "->",     "*",   "**",   "*/",      "/*",          "//",      "<",
                       "<<", "<+>",   "'",    "''",     "\\",  "\\\\", "\"",      "{",           "}",       "{}",
                       "%",  "$",     "#",    "@",      "|",   "?",    ":",       "=",           "~",       "!",
                       ",",  "÷",     "√",    "≤",      "🐱",   "🐱🐱",   "✖️",  "👩‍🔬", "#️⃣", "ab",
                       "b2", "times", "time", "größer", "EOF", "NAME", "grammar", "if"};

const std::map<std::string, Tokens> meanings{
    {"binary",
     {"add", "subtract", "multiply", "add", "subtract", "multiply", "divide", "remainder", "bit-and", "bit-or",
      "bit-xor", "less", "less-equal", "greater", "greater-equal", "equal", "not-equal", "and", "or"}},
    {"prefix", {"negate", "negate", "plus", "not", "bit-not"}},
    {"postfix", {"negate", "absolute", "not", "bit-not"}},
    {"enclosing", {"absolute", "negate"}},
    {"ternary", {"conditional"}}};

std::string tomlString(std::string_view text) {
  std::string quoted = "\"";
  for (const char byte : text) {
    quoted += byte == '"' || byte == '\\' ? std::string{'\\', byte} : std::string{byte};
  }
  return quoted + "\"";
}

struct Failure {
  std::optional<std::string> outcome;
};

struct Value {
  std::int64_t number;
  bool isBool = false;
};

class Arithmetic {
public:
  explicit Arithmetic(bool countsBools) : countsBools_(countsBools) {}

  bool truth(Value value) const {
    require(value.isBool || countsBools_);
    return value.number != 0;
  }

  Value unary(const std::string& meaning, Value operand) const {
    if (meaning == "not") {
      return boolean(!truth(operand));
    }
    const std::int64_t x = number(operand);
    return {meaning == "negate" ? -x : meaning == "bit-not" ? ~x : meaning == "absolute" ? std::abs(x) : x};
  }

  Value binary(const std::string& meaning, Value left, Value right) const {
    if (meaning == "equal" || meaning == "not-equal") {
      const bool areAlike = countsBools_ || left.isBool == right.isBool;
      return boolean((areAlike && left.number == right.number) == (meaning == "equal"));
    }
    const bool joinsBools = meaning.starts_with("bit-") && left.isBool && right.isBool && !countsBools_;
    const std::int64_t x = joinsBools ? left.number : number(left);
    const std::int64_t y = joinsBools ? right.number : number(right);
    require(y != 0 || (meaning != "divide" && meaning != "remainder"));
    if (constexpr std::int64_t largest = 1 << 30; std::abs(x) > largest || std::abs(y) > largest) {
      throw Failure{};
    }
    const std::map<std::string, Value> results{{"add", {x + y}},
                                               {"subtract", {x - y}},
                                               {"multiply", {x * y}},
                                               {"divide", {y == 0 ? 0 : x / y}},
                                               {"remainder", {y == 0 ? 0 : x % y}},
                                               {"bit-and", {x & y, joinsBools}},
                                               {"bit-or", {x | y, joinsBools}},
                                               {"bit-xor", {x ^ y, joinsBools}},
                                               {"less", boolean(x < y)},
                                               {"less-equal", boolean(x <= y)},
                                               {"greater", boolean(x > y)},
                                               {"greater-equal", boolean(x >= y)}};
    return results.at(meaning);
  }

  static Value boolean(bool holds) { return {holds ? 1 : 0, true}; }

private:
  static void require(bool holds) {
    if (!holds) {
      throw Failure{"runtime error"};
    }
  }

  std::int64_t number(Value value) const {
    require(!value.isBool || countsBools_);
    return value.number;
  }

  bool countsBools_;
};

/// Precedence climbing. An operand is a function, so that `and`, `or` and the ternary can leave it alone.
class Parser {
public:
  struct Operand {
    std::function<Value()> value;
    int level = 0; // of its operator, unless it is in brackets
  };
  static constexpr int loosest = 1000;

  Parser(const std::vector<Entry>& entries, const Tokens& tokens, std::string open, Arithmetic arithmetic)
      : entries_(entries), tokens_(tokens), open_(std::move(open)), arithmetic_(arithmetic) {}

  Operand expression(int limit) {
    Operand left = first();
    for (const Entry* entry = next(false); entry != nullptr && entry->level <= limit; entry = next(false)) {
      ++position_;
      left = entry->form == "postfix" ? unary(*entry, left) : infix(*entry, left);
    }
    return left;
  }

private:
  const Entry* next(bool startsOperand) const {
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) {
      return position_ < tokens_.size() && entry.spelling == tokens_[position_] &&
             (entry.form == "prefix" || entry.form == "enclosing") == startsOperand;
    });
    return found != entries_.end() ? &*found : nullptr;
  }

  Operand enclosed() {
    const Operand inner = expression(loosest);
    ++position_;
    return {inner.value};
  }

  Operand first() {
    const Entry* entry = next(true);
    const std::string& token = tokens_.at(position_++);
    if (entry != nullptr) {
      return unary(*entry, entry->form == "prefix" ? expression(entry->level) : enclosed());
    }
    if (token == open_) {
      return enclosed();
    }
    const Value leaf = token == "yes" || token == "no" ? Arithmetic::boolean(token == "yes")
                       : token == "a"                  ? Value{RandomTable::valueOfA}
                       : token == "b"                  ? Value{RandomTable::valueOfB}
                                                       : Value{std::stoll(token)};
    return {[leaf] { return leaf; }};
  }

  Operand unary(const Entry& entry, const Operand& operand) const {
    return {[this, &entry, operand] { return arithmetic_.unary(entry.meaning, operand.value()); }, entry.level};
  }

  Operand infix(const Entry& entry, const Operand& left) {
    const Operand middle = entry.form == "ternary" ? enclosed() : Operand{};
    const Operand right = expression(entry.grouping == "right" ? entry.level : entry.level - 1);
    if (entry.grouping == "none" && (left.level == entry.level || right.level == entry.level)) {
      throw Failure{"syntax error"};
    }
    return {[this, &entry, left, middle, right] {
              const Value first = left.value();
              if (entry.form == "ternary") {
                return arithmetic_.truth(first) ? middle.value() : right.value();
              }
              if (entry.meaning == "and" || entry.meaning == "or") {
                const bool isSettled = arithmetic_.truth(first) == (entry.meaning == "or");
                return Arithmetic::boolean(arithmetic_.truth(isSettled ? first : right.value()));
              }
              return arithmetic_.binary(entry.meaning, first, right.value());
            },
            entry.level};
  }

  const std::vector<Entry>& entries_;
  const Tokens& tokens_;
  std::string open_;
  Arithmetic arithmetic_;
  std::size_t position_ = 0;
};

} // namespace

RandomTable::RandomTable(std::uint64_t seed) : random_(seed), countsBools_(!random_.oneIn(3)) {
  const bool isRound = !random_.oneIn(3);
  open_ = isRound ? "(" : "⟦";
  close_ = isRound ? ")" : "⟧";
  Tokens unused = spellings;
  const Tokens forms{"binary", "binary", "binary", "binary", "prefix", "prefix", "postfix", "enclosing", "ternary"};
  for (int level = 1, count = static_cast<int>(random_.between(4, 8)); level <= count; ++level) {
    addLevel(level == count / 2 ? "binary" : random_.pick(forms), level, unused);
  }
}

void RandomTable::addLevel(const std::string& form, int level, Tokens& unused) {
  const auto take = [&] {
    std::swap(unused[random_.below(unused.size())], unused.back());
    std::string spelling = unused.back();
    unused.pop_back();
    return spelling;
  };
  const bool hasTwoParts = form == "ternary" || form == "enclosing";
  const bool hasTwoSides = form == "ternary" || form == "binary";
  const std::string grouping = hasTwoSides ? random_.pick(Tokens{"left", "left", "right", "right", "none"}) : "";
  for (std::int64_t count = hasTwoParts ? 1 : random_.between(1, 4); count > 0; --count) {
    Entry entry{form, grouping, take(), "", random_.pick(meanings.at(form)), level};
    if (hasTwoParts) {
      entry.closing = form == "enclosing" && random_.oneIn(2) ? entry.spelling : take();
    }
    // One spelling may stand both before an operand and after one, as a minus does.
    const Entry* other = form == "prefix" && random_.oneIn(2) ? anyOf({"binary", "postfix"}) : nullptr;
    if (other != nullptr && std::ranges::count(entries_, other->spelling, &Entry::spelling) == 1) {
      entry.spelling = other->spelling;
    }
    entries_.push_back(entry);
  }
}

std::string RandomTable::toml() const {
  std::string text = fmt::format("name = \"random\"\nbrackets = \"{} {}\"\ntruth = \"{}\"\n", open_, close_,
                                 countsBools_ ? "nonzero" : "bool");
  text += "literals = { true = \"yes\", false = \"no\" }\n";
  for (int level = 0; const Entry& entry : entries_) {
    if (std::exchange(level, entry.level) != entry.level) {
      text += fmt::format("\n[[level]]\nform = \"{}\"\n", entry.form);
      text += entry.grouping.empty() ? "" : fmt::format("grouping = \"{}\"\n", entry.grouping);
    }
    text += fmt::format("operators.{} = \"{}\"\n",
                        tomlString(entry.spelling + (entry.closing.empty() ? "" : " " + entry.closing)), entry.meaning);
  }
  return text;
}

const Entry* RandomTable::anyOf(std::initializer_list<std::string_view> forms) {
  std::vector<const Entry*> found;
  for (const Entry& entry : entries_) {
    if (std::ranges::count(forms, entry.form) != 0) {
      found.push_back(&entry);
    }
  }
  return found.empty() ? nullptr : random_.pick(found);
}

void RandomTable::addOperand(Tokens& tokens, int depth) {
  for (const Entry* prefix = anyOf({"prefix"}); prefix != nullptr && random_.oneIn(4); prefix = anyOf({"prefix"})) {
    tokens.push_back(prefix->spelling);
  }
  if (depth > 0 && random_.oneIn(4)) {
    const Entry* enclosing = random_.oneIn(2) ? anyOf({"enclosing"}) : nullptr;
    tokens.push_back(enclosing != nullptr ? enclosing->spelling : open_);
    addChain(tokens, depth - 1);
    tokens.push_back(enclosing != nullptr ? enclosing->closing : close_);
  } else {
    tokens.push_back(random_.pick(Tokens{"a", "b", "a", "b", "0", "1", "2", "3", "5", "12", "yes", "no"}));
  }
  for (const Entry* postfix = anyOf({"postfix"}); postfix != nullptr && random_.oneIn(5);
       postfix = anyOf({"postfix"})) {
    tokens.push_back(postfix->spelling);
  }
}

void RandomTable::addChain(Tokens& tokens, int depth) {
  addOperand(tokens, depth);
  for (std::int64_t count = random_.between(depth > 0 ? 1 : 0, depth + 1); count > 0; --count) {
    const Entry* entry = anyOf({"binary", "ternary"});
    tokens.push_back(entry->spelling);
    if (entry->form == "ternary") {
      addChain(tokens, 0);
      tokens.push_back(entry->closing);
    }
    addOperand(tokens, depth);
  }
}

Tokens RandomTable::formula() {
  Tokens tokens;
  addChain(tokens, 2);
  return tokens;
}

std::string RandomTable::text(const Tokens& tokens) {
  const auto isWord = [](const std::string& token) { return std::isalnum(static_cast<unsigned char>(token[0])) != 0; };
  std::string text;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const bool isApart = index > 0 && (isWord(tokens[index - 1]) == isWord(tokens[index]) || random_.oneIn(2));
    text += (isApart ? " " : "") + tokens[index];
  }
  return text;
}

std::optional<std::string> RandomTable::valueOf(const Tokens& tokens) const {
  try {
    const Value value = Parser(entries_, tokens, open_, Arithmetic(countsBools_)).expression(Parser::loosest).value();
    return !value.isBool ? std::to_string(value.number) : value.number != 0 ? "yes" : "no";
  } catch (const Failure& failure) {
    return failure.outcome;
  }
}

} // namespace polyexpr::test
