#include "translate/proofs/bounds.h"

#include "translate/inference.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

constexpr std::int64_t anyValue = INT64_MIN;
constexpr std::int64_t noValue = INT64_MAX; // so far

/// Bounds stay small, so that no sum or product of two overflows.
std::int64_t clamped(std::int64_t bound) {
  return bound < INT32_MIN ? anyValue : std::min<std::int64_t>(bound, INT32_MAX);
}

} // namespace

Bounds::Bounds(Program& program) : program_(program) {
  for (const Variable* free : program.freeVariables) {
    stores_.emplace_back(free, nullptr);
  }
  visit(program, [&](const Node& node, const Where& where) {
    if (where.parent == nullptr && where.function != nullptr && where.function->isEntry) {
      for (const Variable* parameter : where.function->parameters) {
        stores_.emplace_back(parameter, nullptr);
      }
    }
    findStores(node, where.function);
  });
  // Each place starts with no value and only falls. One that falls again takes a long step, so a loop's counter
  // settles.
  constexpr int mostRounds = 24;
  for (int round = 0; round < mostRounds; ++round) {
    bool hasFallen = false;
    for (const auto& [place, value] : stores_) {
      const std::int64_t stored = value != nullptr ? of(*value) : anyValue;
      if (const std::int64_t before = in(place); stored < before) {
        const bool isExact = round == 0 || before == noValue;
        least_[place] = isExact ? stored : stored >= 0 ? std::min<std::int64_t>(stored, 1) : anyValue;
        hasFallen = true;
      }
    }
    if (!hasFallen) {
      return;
    }
  }
  std::ranges::for_each(stores_, [&](const auto& store) { least_[store.first] = anyValue; });
}

void Bounds::findStores(const Node& node, const Function* within) {
  const auto store = [&](Place place, const Node& value) {
    if (value.type.meets(ir::numberKinds)) {
      stores_.emplace_back(place, &value);
    }
  };
  if ((node.is(Tag::Declare) || node.is(Tag::Assign)) && !node.parts.empty()) {
    store(node.variable, node.value());
  } else if (node.is(Tag::ForEach) || node.is(Tag::Try)) {
    const bool ascends = node[0].is(Intrinsic::UpTo);
    stores_.emplace_back(node.variable, ascends ? node[0].parts[0] : nullptr);
    if (node[0].isAny({Intrinsic::RangeBetween, Intrinsic::RangeToward})) {
      stores_.back().second = node[0].parts[0];
      stores_.emplace_back(node.variable, node[0].parts[1]);
    }
  } else if (node.is(Tag::Return) && !node.parts.empty()) {
    store(within, node.value());
  } else if (node.is(Tag::SetField)) {
    store(&*fields_.insert(node.name).first, node.value());
  } else if (node.isCall()) {
    const std::size_t skipped = node.is(Tag::New) ? 1 : 0;
    for (const Function* callee : calleesOf(program_, node)) {
      for (std::size_t at = 0; at < node.arguments().size() && at + skipped < callee->parameters.size(); ++at) {
        store(callee->parameters[at + skipped], *node.arguments()[at]);
      }
    }
  }
}

std::optional<std::int64_t> Bounds::least(const Node& value) const {
  const std::int64_t bound = of(value);
  return bound != anyValue && bound != noValue ? std::optional(bound) : std::nullopt;
}

std::int64_t Bounds::in(Place place) const {
  const auto found = least_.find(place);
  return found != least_.end() ? found->second : noValue;
}

std::int64_t Bounds::ofCount(const Type& collection) const {
  std::int64_t bound = collection.is(Kind::Array) && program_.entries.empty() ? INT32_MAX : 0;
  for (const Type::Origin origin : collection.origins) {
    bound = std::min(bound, static_cast<std::int64_t>(program_.site(origin).leastCount()));
  }
  return bound;
}

std::int64_t Bounds::ofPrimitive(const Node& value) const {
  if (value.op == Op::Absolute) {
    return 0;
  }
  if (value.parts.size() != 2) {
    return anyValue;
  }
  const std::int64_t left = of(value[0]);
  const std::int64_t right = of(value[1]);
  if (left == noValue || right == noValue) {
    return noValue;
  }
  const bool areKnown = left != anyValue && right != anyValue;
  const bool areNatural = left >= 0 && right >= 0;
  switch (value.op) {
  case Op::Add: return areKnown ? clamped(left + right) : anyValue;
  case Op::Subtract:
    return areKnown && value[1].is(Tag::Number) && right < INT32_MAX ? clamped(left - right) : anyValue;
  case Op::Multiply: return areNatural ? clamped(left * right) : anyValue;
  case Op::Divide: return areNatural ? 0 : anyValue;
  case Op::Remainder: return left >= 0 ? 0 : anyValue;
  case Op::Coalesce: return std::min(left, right);
  default: return anyValue;
  }
}

std::int64_t Bounds::of(const Node& value) const {
  if (!value.type.has(Kind::Integer) || value.type.has(Kind::Real)) {
    return value.type.has(Kind::Real) ? anyValue : noValue;
  }
  switch (value.tag) {
  case Tag::Number: return value.number.isSmall() ? clamped(value.number.small()) : anyValue;
  case Tag::Read: return in(value.variable);
  case Tag::Field: {
    const auto field = fields_.find(value.name);
    return field != fields_.end() && program_.entries.empty() ? in(&*field) : anyValue;
  }
  case Tag::Assume:
  case Tag::Require:
  case Tag::Assign:
  case Tag::Sequence: return of(value.value());
  case Tag::Conditional: return std::min(of(value[1]), of(value[2]));
  case Tag::Primitive: return ofPrimitive(value);
  case Tag::Intrinsic:
    if (value.is(Intrinsic::Count)) {
      return ofCount(value[0].type);
    }
    return value.isAny({Intrinsic::ByteCount, Intrinsic::LetterCount}) ? 0 : value.is(Intrinsic::Find) ? -1 : anyValue;
  default: break;
  }
  std::int64_t bound = value.isCall() ? noValue : anyValue;
  for (const Function* callee : value.isCall() ? calleesOf(program_, value) : std::vector<Function*>{}) {
    bound = std::min(bound, callee->gives != nullptr ? anyValue : in(callee));
  }
  return bound;
}

} // namespace polyexpr::translate
