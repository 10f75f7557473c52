#include "tools/verify/behaviour.h"

#include "base/limits/budget.h"
#include "base/text/unicode.h"

#include <fmt/ranges.h>

#include <charconv>
#include <cmath>
#include <set>
#include <span>

namespace polyexpr::verification {
namespace {

constexpr char valueMark = '\xFF'; // is in no UTF-8 text, nor in any piece of one

/// Calls `onText` and `onValue` with the pieces of the output, in order.
void forEachPiece(const Behaviour& run, const std::function<void(std::string_view)>& onText,
                  const std::function<void(const Datum&)>& onValue) {
  std::string_view rest = run.output;
  for (std::size_t start = rest.find(valueMark); start != std::string_view::npos; start = rest.find(valueMark)) {
    Budget::tick();
    onText(rest.substr(0, start));
    std::size_t index = 0;
    const char* end = std::from_chars(rest.data() + start + 1, rest.end(), index).ptr;
    onValue(run.printed.at(index));
    rest = {end + 1, rest.end()};
  }
  onText(rest);
}

bool printAlike(const Behaviour& source, std::string_view printed, const Renderings& renderings) {
  std::set<std::size_t> reached{0}; // one rendering may be the start of another, as 4 is of 4.0
  const auto advance = [&](std::span<const std::string> choices) {
    std::set<std::size_t> next;
    for (const std::size_t position : reached) {
      for (const std::string& choice : choices) {
        if (printed.substr(position).starts_with(choice)) {
          next.insert(position + choice.size());
        }
      }
    }
    reached = std::move(next);
  };
  forEachPiece(
      source, [&](std::string_view text) { advance(std::array{std::string(text)}); },
      [&](const Datum& value) { advance(renderings(value)); });
  return reached.contains(printed.size());
}

bool isNumber(const Datum& value) { return ir::numberKinds.has(value.kind); }

bool isData(const Datum& value) { return (ir::scalarKinds | ir::Kind::Array).has(value.kind); }

/// An object has another form in each dialect, so it is compared only by what later calls do with it.
bool areEqual(const Datum& one, const Datum& other, bool isRounded) {
  if (!isData(one)) {
    return !ir::scalarKinds.has(other.kind) || one.kind == ir::Kind::Class;
  }
  const bool areNumbers =
      one.boolIsNumber || other.boolIsNumber ? one.number && other.number : isNumber(one) && isNumber(other);
  if (one.kind != other.kind && !areNumbers) {
    return false;
  }
  if (one.kind == ir::Kind::Array) {
    return std::ranges::equal(one.elements, other.elements,
                              [&](const Datum& left, const Datum& right) { return areEqual(left, right, isRounded); });
  }
  if (!one.number || !other.number) {
    return one.kind == ir::Kind::Null || one.text == other.text;
  }
  if (compare(*one.number, *other.number) == 0) {
    return true;
  }
  // Two right ways to an inexact number may round differently.
  constexpr double doubleTolerance = 1e-12;
  constexpr double inexactTolerance = 1e-30;
  const bool isInexact = !one.number->isExact() || !other.number->isExact();
  const number::Context context{.maxDigits = SIZE_MAX / 8};
  return (isInexact || (isRounded && one.kind == ir::Kind::Real)) && one.number->sign() != 0 &&
         std::abs(toDouble(divide(subtract(*other.number, *one.number, context), *one.number, context))) <
             (isRounded ? doubleTolerance : inexactTolerance);
}

std::string outputOf(const Behaviour& run) {
  std::string text;
  forEachPiece(
      run, [&](std::string_view piece) { text += piece; }, [&](const Datum& value) { text += value.text; });
  return text;
}

std::string describe(const Datum& value, bool showsFraction) {
  if (value.kind == ir::Kind::Null || value.kind == ir::Kind::Bool) {
    return !value.number ? "null" : value.number->sign() != 0 ? "true" : "false";
  }
  if (value.kind == ir::Kind::Array && value.text.empty()) {
    std::vector<std::string> elements;
    for (const Datum& element : value.elements) {
      elements.push_back(describe(element, showsFraction));
    }
    return fmt::format("[{}]", fmt::join(elements, ", "));
  }
  return value.kind == ir::Kind::String  ? fmt::format("{:?}", value.text)
         : showsFraction && value.number ? number::fractionText(*value.number)
         : value.text.empty()            ? "an object"
                                         : value.text;
}

std::string describe(const Behaviour& run, std::string_view output, bool showsFraction) {
  const std::string printed = output.empty() ? "" : fmt::format("prints {:?} and ", output);
  if (run.error || !run.value) {
    return printed + (run.error             ? "fails"
                      : run.exitStatus != 0 ? fmt::format("exits with {}", run.exitStatus)
                                            : "ends");
  }
  std::string text =
      printed + "gives " + describe(run.isCall ? run.value->elements.front() : *run.value, showsFraction);
  for (std::size_t position = 1; run.isCall && position < run.value->elements.size(); ++position) {
    text += " and leaves " + describe(run.value->elements[position], showsFraction);
  }
  return text;
}

} // namespace

std::string placeholder(std::size_t index) { return fmt::format("{0}{1}{0}", valueMark, index); }

bool agree(const Behaviour& source, const Behaviour& translation, const Renderings& renderings, bool isRounded) {
  return source.error.has_value() == translation.error.has_value() && source.exitStatus == translation.exitStatus &&
         source.value.has_value() == translation.value.has_value() &&
         (!source.value || areEqual(*source.value, *translation.value, isRounded)) &&
         printAlike(source, translation.output, renderings);
}

std::string contrast(const Behaviour& source, const Behaviour& translation) {
  constexpr std::size_t longest = 200;
  const bool lookAlike =
      !source.isCall && source.value && translation.value && source.value->text == translation.value->text;
  return fmt::format("the source {}, but the translation {}",
                     abbreviated(describe(source, outputOf(source), lookAlike), longest),
                     abbreviated(describe(translation, translation.output, lookAlike), longest));
}

} // namespace polyexpr::verification
