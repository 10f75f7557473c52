#include "tools/verify/sample.h"

#include <fmt/ranges.h>

#include <algorithm>

namespace polyexpr::verification {
namespace {

using ir::Kind;
using translate::Arguments;

Sample integer(std::int64_t value) { return {.kind = Kind::Integer, .whole = value}; }
Sample real(double value) { return {.kind = Kind::Real, .real = value}; }
Sample string(std::string_view text) { return {.kind = Kind::String, .text = std::string(text)}; }

std::vector<Sample> boundaryValues(const FreeVariable& variable) {
  std::vector<Sample> values;
  const auto add = [&](const auto& all, auto make) { std::ranges::transform(all, std::back_inserter(values), make); };
  switch (variable.type) {
  case Type::Integer:
    add(std::to_array<std::int64_t>({0, 1, -1, 2, -2, 7, -7, 64, std::int64_t{INT32_MAX} + 1, INT64_MAX, INT64_MIN}),
        integer);
    break;
  case Type::Real: add(std::array{0.0, 1.0, -1.0, 0.5, -2.5, 3.0, 0x1p-20, 1e15}, real); break;
  case Type::Bool: values = {{Kind::Bool, 0}, {Kind::Bool, 1}}; break;
  default: add(std::array{"", "a", "true", "12", "é \"ab\""}, string);
  }
  if (variable.isAnyNumber) {
    add(std::to_array<std::int64_t>({0, 2, -7}), integer);
  }
  return values;
}

Sample randomValue(const FreeVariable& variable, Random& random) {
  const std::int64_t reach = random.oneIn(4) ? 100'000 : 20;
  if (variable.type == Type::Integer || (variable.isAnyNumber && random.oneIn(2))) {
    return integer(random.between(-reach, reach));
  }
  return variable.type == Type::Real ? real(static_cast<double>(random.between(-reach, reach)) / 8)
                                     : random.pick(boundaryValues(variable));
}

/// Values of ordinary size, so that a call gets past its first test and ends soon.
class ArgumentMaker {
public:
  ArgumentMaker(std::span<const Kept> kept, Random& random) : kept_(kept), random_(random) {}

  /// With Object for the kept objects that fit, if there are any.
  std::vector<Kind> kindsOf(const Arguments& arguments) const {
    std::vector<Kind> kinds;
    for (const Kind kind : arguments.kinds) {
      kinds.push_back(kind);
    }
    if (!objectsFor(arguments).empty()) {
      kinds.push_back(Kind::Object);
    }
    return kinds;
  }

  Sample make(const Arguments& arguments, Kind kind, int depth = 0) {
    constexpr auto texts = std::to_array<std::string_view>(
        {"", "a", "7", "abba", "Hello, World", "the size of it", "-12", "é", "aéb ü", "true", "a \"b\""});
    constexpr auto integers =
        std::to_array<std::int64_t>({0, 1, 2, 3, 0, 1, 2, 4, 5, 7, 10, 12, -1, -7, 97, 100, 2024});
    constexpr auto reals = std::to_array({0.0, 1.0, 2.0, 3.0, 0.5, 1.5, 2.25, -2.5, 10.0, 99.75});
    Sample sample{.kind = kind, .isRealInTarget = arguments.targetWantsReal, .box = arguments.box};
    switch (kind) {
    case Kind::Bool: sample.whole = random_.between(0, 1); break;
    case Kind::Byte:
    case Kind::Integer: sample.whole = random_.pick(integers) % (kind == Kind::Byte ? 128 : INT64_MAX); break;
    case Kind::Real: sample.real = random_.pick(reals); break;
    case Kind::String: sample.text = random_.pick(texts); break;
    case Kind::Object: sample.whole = random_.pick(objectsFor(arguments)); break;
    case Kind::Array:
    case Kind::Map:
    case Kind::Function: fill(sample, arguments.inner.empty() ? arguments : arguments.inner.front(), depth + 1); break;
    default: break;
    }
    return sample;
  }

private:
  std::vector<std::int64_t> objectsFor(const Arguments& arguments) const {
    std::vector<std::int64_t> numbers;
    const auto fits = [&](int site) { return std::ranges::count(arguments.sites, site) != 0; };
    for (std::size_t number = 0; number < kept_.size() && !arguments.sites.empty(); ++number) {
      if (!kept_[number].sites.empty() && std::ranges::all_of(kept_[number].sites, fits)) {
        numbers.push_back(static_cast<std::int64_t>(number));
      }
    }
    return numbers;
  }

  /// Mostly with one kind.
  void fill(Sample& container, const Arguments& inner, int depth) {
    constexpr int deepest = 3;
    constexpr auto keys = std::to_array<std::string_view>({"a", "x", "y", "name", "é"});
    const std::vector<Kind> kinds = kindsOf(inner);
    const bool isFunction = container.kind == Kind::Function;
    const std::size_t count = kinds.empty() || depth > deepest ? 0 : isFunction ? 1 : random_.below(keys.size());
    const bool isMixed = random_.oneIn(4);
    const Kind usual = count > 0 ? random_.pick(kinds) : Kind::Null;
    for (std::size_t position = 0; position < count; ++position) {
      if (container.kind == Kind::Map) {
        container.elements.push_back(string(keys[position]));
      }
      container.elements.push_back(make(inner, isMixed ? random_.pick(kinds) : usual, depth));
    }
  }

  std::span<const Kept> kept_;
  Random& random_;
};

/// How many rounds give each parameter each of its kinds.
std::size_t roundsFor(const translate::EntryPoint& entry) {
  std::size_t rounds = 1;
  for (const Arguments& parameter : entry.parameters) {
    rounds = std::max<std::size_t>(rounds, parameter.kinds.size() + (parameter.sites.empty() ? 0 : 1));
  }
  return rounds;
}

} // namespace

std::string textOf(const Sample& sample) {
  std::vector<std::string> elements;
  std::ranges::transform(sample.elements, std::back_inserter(elements), textOf);
  switch (sample.kind) {
  case Kind::Null: return "null";
  case Kind::Bool: return sample.whole != 0 ? "true" : "false";
  case Kind::Real: return fmt::format("{:#}", sample.real);
  case Kind::String: return fmt::format("{:?}", sample.text);
  case Kind::Array: return fmt::format("[{}]", fmt::join(elements, ", "));
  case Kind::Map: return fmt::format("{{{}}}", fmt::join(elements, " "));
  case Kind::Function: return fmt::format("a function that gives {}", fmt::join(elements, ""));
  case Kind::Object: return "an object";
  default: return std::to_string(sample.whole);
  }
}

Bindings::Bindings(std::span<const FreeVariable> variables, std::size_t runs, std::uint64_t seed)
    : variables_(variables), random_(seed) {
  const std::size_t randomRuns = runs * 2 / 5;
  const std::size_t most = runs - randomRuns;
  std::size_t combinations = 1;
  for (const FreeVariable& variable : variables) {
    combinations = std::min(combinations * boundaryValues(variable).size(), most + 1);
  }
  isExhaustive_ = combinations <= most;
  boundaryRuns_ = std::min(combinations, most);
  count = boundaryRuns_ + (variables.empty() ? 0 : randomRuns);
}

std::vector<Sample> Bindings::at(std::size_t run) {
  std::vector<Sample> chosen;
  for (std::size_t rest = run; const FreeVariable& variable : variables_) {
    const std::vector<Sample> edges = boundaryValues(variable);
    chosen.push_back(run >= boundaryRuns_ ? randomValue(variable, random_)
                     : isExhaustive_      ? edges[rest % edges.size()]
                                          : random_.pick(edges));
    rest /= edges.size();
  }
  return chosen;
}

std::optional<std::vector<Sample>> argumentsFor(const translate::EntryPoint& entry, std::size_t round,
                                                std::span<const Kept> kept, Random& random) {
  ArgumentMaker maker(kept, random);
  const bool isInStep = round / roundsFor(entry) % 2 == 0; // so that parameters with the same kinds get the same one
  std::vector<Sample> arguments;
  for (const Arguments& parameter : entry.parameters) {
    const std::vector<Kind> kinds = maker.kindsOf(parameter);
    if (kinds.empty()) {
      return std::nullopt;
    }
    arguments.push_back(maker.make(parameter, isInStep ? kinds[round % kinds.size()] : random.pick(kinds)));
  }
  return arguments;
}

} // namespace polyexpr::verification
