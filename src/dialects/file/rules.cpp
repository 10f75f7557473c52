#include "dialects/file/rules.h"

#include "base/text/unicode.h"
#include "runtime/library/catalog.h"

#include <charconv>

namespace polyexpr::dialects::file {
namespace {

using ir::Kind;

/// Reads the keys of one table, and remembers which it was asked for.
class Keys {
public:
  Keys(const Item& document, std::string_view name) : table_(name.empty() ? &document : document.find(name)) {
    if (table_ != nullptr) {
      table_->table(fmt::format("[{}], with keys below it", name));
    }
  }

  const Item* find(std::string_view key) {
    known_.push_back(key);
    return table_ != nullptr ? table_->find(key) : nullptr;
  }

  /// The words stand in the order of the enumerators, or of false and true.
  template <class Choice>
  void read(std::string_view key, Choice& chosen, std::initializer_list<std::string_view> words) {
    if (const Item* item = find(key)) {
      chosen = static_cast<Choice>(item->choice(words));
    }
  }

  /// Nothing if the key is missing.
  std::optional<ir::KindSet> kinds(std::string_view key, std::initializer_list<std::string_view> words) {
    const Item* item = find(key);
    if (item == nullptr) {
      return std::nullopt;
    }
    ir::KindSet all;
    for (const Item& part : item->list()) {
      part.choice(words);
      all |= library::kindsNamed(part.text);
    }
    return all;
  }

  void rejectOthers() const {
    if (table_ != nullptr) {
      table_->allowKeys(known_);
    }
  }

private:
  const Item* table_;
  std::vector<std::string_view> known_;
};

void readBasics(const Item& document, Rules& rules) {
  Keys keys(document, "");
  keys.read("division", rules.division, {"integer", "true", "real"});
  if (const Item* truth = keys.find("truth")) {
    using enum types::Truthiness;
    rules.truthiness = std::array{BoolOnly, NonZero, NullIsFalse, NonZero}.at(
        truth->choice(std::to_array<std::string_view>({"bool", "nonzero", "not-null", "number"})));
    rules.textHasTruth = truth->text != "number";
  }
  const bool countsBools = rules.truthiness == types::Truthiness::NonZero;
  rules.counted = countsBools ? Kind::Bool : ir::KindSet{};
  rules.hasBoolBits = !countsBools;
  rules.power = rules.division == Rules::Division::Integer ? Rules::Power::Integer : Rules::Power::Real;
  rules.realBits = rules.hasOneNumberType() ? Rules::RealBits::Whole : Rules::RealBits::None;
}

void readBits(Keys& keys, Rules& rules) {
  if (const Item* bits = keys.find("bits")) {
    rules.hasBoolBits = false;
    rules.realBits = rules.hasOneNumberType() ? Rules::RealBits::Whole : Rules::RealBits::None;
    for (const Item& part : bits->list()) {
      const std::size_t chosen = part.choice(std::to_array<std::string_view>({"bool", "whole", "real", "string"}));
      rules.hasBoolBits = rules.hasBoolBits || part.text == "bool";
      rules.hasTextBits = rules.hasTextBits || part.text == "string";
      rules.realBits =
          part.text == "whole" || part.text == "real" ? static_cast<Rules::RealBits>(chosen) : rules.realBits;
    }
  }
  keys.read("negative-shift", rules.shiftsBack, {"error", "back"});
  if (const Item* width = keys.find("width")) {
    rules.width = width->text == "none" ? 0 : width->integer(2, 64);
  }
}

/// The exponent of an example such as "1e+16".
int exponentIn(const Item& example, char sign, RealStyle& style) {
  const std::string_view text = example.string(sign == '+' ? "1e+16" : "1e-05");
  const std::string_view digits = text.substr(std::min<std::size_t>(text.size(), 3));
  int exponent = 0;
  const char* end = std::from_chars(digits.begin(), digits.end(), exponent).ptr;
  if (!text.starts_with(fmt::format("1e{}", sign)) || end != digits.end() || exponent <= 0 || digits.size() > 3) {
    fail(ErrorKind::Input, example.span, "{} is a power of ten, such as \"1e{}16\"", quote(example.key), sign);
  }
  style.exponentDigits = sign == '-' ? static_cast<int>(digits.size()) : style.exponentDigits;
  return sign == '+' ? exponent : -exponent;
}

void readStyle(Keys& keys, RealStyle& style) {
  if (const Item* digits = keys.find("digits")) {
    style.digits = digits->integer(1, 40);
  }
  if (const Item* large = keys.find("large")) {
    style.large = exponentIn(*large, '+', style);
  }
  if (const Item* small = keys.find("small")) {
    style.small = exponentIn(*small, '-', style);
  }
  keys.read("zero", style.signsZero, {"unsigned", "signed"});
  if (const Item* infinity = keys.find("infinity")) {
    style.infinity = infinity->string("inf");
  }
  if (const Item* nan = keys.find("nan")) {
    style.nan = style.negativeNan = nan->string("NaN");
  }
}

NativeRules readNative(const Item& document) {
  NativeRules native{.isStated = document.find("native") != nullptr};
  Keys keys(document, "native");
  keys.read("overflow", native.overflow, {"wrap", "undefined"});
  keys.read("shift-count", native.masksShifts, {"whole", "masked"});
  keys.read("long-literal", native.longLiteralIsReal, {"error", "real"});
  keys.read("reals", native.hasLongReals, {"double", "long double"});
  keys.read("zero-divisor", native.dividesByZero, {"error", "infinity"});
  keys.read("infinities", native.infinities, {"anywhere", "from operators", "nowhere"});
  keys.read("floor-divide", native.floorsExactly, {"rounded", "exact"});
  keys.read("mixed-comparison", native.comparesExactly, {"rounded", "exact"});
  keys.read("rounding", native.forgivesRounding, {"exact", "forgiving"});
  keys.read("nan-truth", native.nanIsFalse, {"true", "false"});
  keys.read("unit-power", native.unitPowerIsNan, {"one", "nan"});
  readStyle(keys, native.style);
  keys.rejectOthers();
  return native;
}

} // namespace

Rules readRules(const Item& document) {
  Rules rules;
  readBasics(document, rules);
  Keys keys(document, "rules");
  keys.read("logic", rules.logicGivesOperand, {"bool", "operand"});
  keys.read("order", rules.leavesOrderOpen, {"left to right", "undefined"});
  keys.read("unknown-name", rules.unknownNameIsNull, {"error", "null"});
  rules.counted = keys.kinds("counts", {"bool", "null", "string"}).value_or(rules.counted);
  keys.read("comparison", rules.comparison, {"converted", "alike", "ranked"});
  keys.read("identity", rules.identifiesValues, {"constants", "values"});
  keys.read("power", rules.power, {"integer", "natural", "real"});
  keys.read("negative-base", rules.negativeBase, {"odd roots", "error", "complex"});
  keys.read("zero-power", rules.zeroPowerFails, {"one", "error"});
  keys.read("remainder", rules.hasRealRemainder, {"integers", "numbers"});
  keys.read("plus", rules.plusKeepsOperand, {"number", "operand"});
  readBits(keys, rules);
  rules.joined = keys.kinds("joins", {"number", "bool", "null"});
  keys.read("collation", rules.collation, {"bytes", "utf-16", "caseless"});
  keys.rejectOthers();
  if (rules.hasOneNumberType() && rules.power != Rules::Power::Real) {
    fail(ErrorKind::Input, keys.find("power")->span,
         R"(with division = "true" there are no integers, so a power is "real")");
  }
  if (rules.logicGivesOperand && rules.truthiness == types::Truthiness::BoolOnly) {
    fail(ErrorKind::Input, keys.find("logic")->span, "only a bool can be an operand here; set 'truth' as well");
  }
  rules.native = readNative(document);
  return rules;
}

} // namespace polyexpr::dialects::file
