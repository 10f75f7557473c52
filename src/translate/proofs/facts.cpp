#include "translate/proofs/facts.h"

#include "translate/proofs/changes.h"
#include "translate/walk.h"

#include <fmt/format.h>

namespace polyexpr::translate {
namespace {

constexpr int longestChain = 3; // of facts in one proof, and of helpers that are seen through

std::optional<std::int64_t> smallInteger(const Node& node) {
  const bool isSmall = node.is(Tag::Number) && node.number.isSmall() && node.number.small() >= INT32_MIN &&
                       node.number.small() <= INT32_MAX;
  return isSmall ? std::optional(node.number.small()) : std::nullopt;
}

std::optional<bool> negated(std::optional<bool> truth) { return truth ? std::optional(!*truth) : std::nullopt; }

std::string equalityKey(const std::string& one, const std::string& other) {
  return fmt::format("={},{}", std::min(one, other), std::max(one, other));
}

} // namespace

const Node* Facts::argumentFor(const Node& read, const Frame* frame) const {
  if (frame == nullptr || !read.is(Tag::Read) || read.variable->isAssigned) {
    return nullptr;
  }
  const Node& call = *frame->call;
  const std::vector<Variable*>& parameters = call.function->parameters;
  const auto position = static_cast<std::size_t>(std::ranges::find(parameters, read.variable) - parameters.begin());
  if (position >= call.parts.size()) {
    return nullptr;
  }
  const auto changesIt = [&](const Node* later) { return mayChange(*program_, *later, call[position]); };
  const bool stays =
      call[position].isLiteral() || std::ranges::none_of(call.arguments().subspan(position + 1), changesIt);
  return stays ? call.parts[position] : nullptr;
}

const Node& Facts::resolved(const Node& node, const Frame*& frame) const {
  if ((node.is(Tag::Assume) && !node.has(Flag::Converts)) || node.is(Tag::Require)) {
    return resolved(node.operand(), frame);
  }
  const Node* argument = argumentFor(node, frame);
  return argument != nullptr ? resolved(*argument, frame = frame->outer) : node;
}

/// A helper that only checks and then gives an expression is that expression.
Facts::Term Facts::termOfHelper(const Node& call, const Frame* frame) const {
  const Frame inner{&call, frame, frame != nullptr ? frame->depth + 1 : 1};
  const Nodes& statements = call.function->body->parts;
  const auto last = std::ranges::find_if_not(statements, [](const Node* one) {
    return one->is(Tag::If) && one->parts.size() == 2 && effectOf(*one) != Effect::Acts && !contains(*one, Tag::Return);
  });
  if (inner.depth > longestChain || last == statements.end() || !(*last)->is(Tag::Return) || (*last)->parts.empty()) {
    return {"?"};
  }
  return termOf((*last)->value(), &inner);
}

Facts::Term Facts::termOf(const Node& node, const Frame* frame) const {
  const Node& value = resolved(node, frame);
  if (const std::optional<std::int64_t> number = smallInteger(value)) {
    return {"", *number, 0};
  }
  if (value.isPrimitive({Op::Add, Op::Subtract}) && value.type.is(Kind::Integer)) {
    if (const Term right = termOf(value[1], frame); right.key.empty()) {
      Term sum = termOf(value[0], frame);
      sum.offset += value.op == Op::Add ? right.offset : -right.offset;
      return sum;
    }
  }
  if (value.is(Tag::Helper) && value.function != nullptr) {
    return termOfHelper(value, frame);
  }
  // A question mark makes it equal to nothing, not even itself.
  Term term{"?", 0, bounds_ != nullptr && value.type.is(Kind::Integer) ? bounds_->least(value) : std::nullopt};
  if (value.is(Tag::Read)) {
    term.key = fmt::format("{}", fmt::ptr(value.variable));
  } else if (value.is(Tag::String)) {
    term.key = fmt::format("'{}:{}", value.name.size(), replaceAll(value.name, {{"\\", "\\\\"}, {"?", "\\q"}}));
  } else if (value.is(Tag::Field) || value.is(Tag::Primitive) ||
             (value.is(Tag::Intrinsic) && ownEffect(value) != Effect::Acts && !value.parts.empty())) {
    const bool countsBytes = value.is(Intrinsic::LetterCount) && program_->isAscii;
    term.key = fmt::format("({} {} {}", static_cast<int>(value.op),
                           static_cast<int>(countsBytes ? Intrinsic::ByteCount : value.intrinsic), value.name);
    std::ranges::for_each(value.parts, [&](const Node* part) { term.key += " " + keyOf(*part, frame); });
    term.key += ")";
  }
  return term;
}

std::string Facts::keyOf(const Node& node, const Frame* frame) const {
  const Term term = termOf(node, frame);
  return fmt::format("{}{:+}", term.key, term.offset);
}

bool Facts::isAtMost(const Term& low, const Term& high, int depth) const {
  const auto isSame = [](const Term& one, const Term& other) {
    return one.key == other.key && one.key.find('?') == std::string::npos;
  };
  if (isSame(low, high)) {
    return low.offset <= high.offset;
  }
  if (low.key.empty() && high.least && low.offset <= *high.least + high.offset) {
    return true;
  }
  return depth > 0 && std::ranges::any_of(facts_, [&](const Fact& fact) {
           if (fact.truth) {
             return false;
           }
           if (!low.key.empty() && isSame(fact.low, low)) {
             const Term above{fact.high.key, fact.high.offset + low.offset - fact.low.offset, fact.high.least};
             return isAtMost(above, high, depth - 1);
           }
           const Term below{fact.low.key, fact.low.offset + high.offset - fact.high.offset, fact.low.least};
           return low.key.empty() && isSame(fact.high, high) && isAtMost(low, below, depth - 1);
         });
}

bool Facts::isAtMost(const Node& low, std::int64_t gap, const Node& high) const {
  Term term = termOf(low, nullptr);
  term.offset += gap;
  return low.type.is(Kind::Integer) && high.type.is(Kind::Integer) &&
         isAtMost(term, termOf(high, nullptr), longestChain);
}

bool Facts::isPositive(const Node& value) const {
  return value.type.is(Kind::Integer) && isAtMost({"", 1}, termOf(value, nullptr), longestChain);
}

bool Facts::isPresent(const Node& value) const { return recall("null " + keyOf(value, nullptr)) == false; }

bool Facts::has(Node* dictionary, Node* key) const {
  Node question{.tag = Tag::Intrinsic, .intrinsic = Intrinsic::HasKey, .parts = {dictionary, key}};
  if (truthOf(question, nullptr) == true) {
    return true;
  }
  question.intrinsic = Intrinsic::EntryOrNull;
  return isPresent(question);
}

std::optional<bool> Facts::recall(const std::string& key) const {
  const auto isIt = [&](const Fact& fact) { return fact.truth && fact.low.key == key; };
  const auto found = std::ranges::find_if(facts_, isIt);
  return found != facts_.end() && key.find('?') == std::string::npos ? found->truth : std::nullopt;
}

std::optional<bool> Facts::compare(const Node& comparison, const Frame* frame) const {
  const Frame* leftFrame = frame;
  const Frame* rightFrame = frame;
  const Node& left = resolved(comparison[0], leftFrame);
  const Node& right = resolved(comparison[1], rightFrame);
  const bool areNumbers = left.is(Tag::Number) && right.is(Tag::Number);
  const bool areIntegers = comparison[0].type.is(Kind::Integer) && comparison[1].type.is(Kind::Integer);
  const auto isAhead = [&](std::size_t side, std::int64_t gap) { // of the other side, by at least 0 or 1
    if (areNumbers) {
      return number::compare(left.number, right.number) * (side == 0 ? 1 : -1) >= gap;
    }
    Term other = termOf(comparison[1 - side], frame);
    other.offset += gap;
    return areIntegers && isAtMost(other, termOf(comparison[side], frame), longestChain);
  };
  if (!ir::equalityOps.has(comparison.op)) {
    const std::size_t greater = comparison.op == Op::Less || comparison.op == Op::LessEqual ? 1 : 0;
    const std::int64_t gap = comparison.op == Op::Less || comparison.op == Op::Greater ? 1 : 0;
    return isAhead(greater, gap) ? true : isAhead(1 - greater, 1 - gap) ? std::optional(false) : std::nullopt;
  }
  const std::optional<bool> areEqual = left.is(Tag::String) && right.is(Tag::String) ? left.name == right.name
                                       : isAhead(0, 1) || isAhead(1, 1)              ? false
                                       : isAhead(0, 0) && isAhead(1, 0)
                                           ? true
                                           : recall(equalityKey(keyOf(left, leftFrame), keyOf(right, rightFrame)));
  return comparison.op == Op::Equal ? areEqual : negated(areEqual);
}

std::optional<bool> Facts::truthOf(const Node& condition, const Frame* frame) const {
  const Node& value = resolved(condition, frame);
  if (value.is(Tag::Bool)) {
    return value.number.sign() != 0;
  }
  if (value.isPrimitive(Op::Not)) {
    return negated(truthOf(value[0], frame));
  }
  if (value.isPrimitive(ir::logicalOps)) {
    const std::optional<bool> left = truthOf(value[0], frame);
    const std::optional<bool> right = truthOf(value[1], frame);
    const bool decisive = value.op == Op::Or;
    return left == decisive || right == decisive ? decisive : left && right ? std::optional(!decisive) : std::nullopt;
  }
  if (value.isPrimitive(ir::comparisonOps)) {
    return compare(value, frame);
  }
  if (!value.is(Intrinsic::HasKey) || bounds_ == nullptr) {
    return std::nullopt;
  }
  const Frame* keyFrame = frame;
  const Node& key = resolved(value[1], keyFrame);
  const auto keepsIt = [&](Type::Origin origin) {
    return program_->site(origin).firstKeys.contains(key.name) && !program_->site(origin).losesKeys;
  };
  const bool isThere =
      key.is(Tag::String) && value[0].type.is(Kind::Map) && std::ranges::all_of(value[0].type.origins, keepsIt);
  return isThere ? true : recall(keyOf(value, frame));
}

std::optional<bool> Facts::decide(const Node& condition, const Node* call) const {
  const Frame frame{call, nullptr, 1};
  return effectOf(condition) <= Effect::Reads ? truthOf(condition, call != nullptr ? &frame : nullptr) : std::nullopt;
}

void Facts::add(Fact fact) {
  constexpr std::size_t most = 12; // the nearest ones, so that no question takes long
  facts_.erase(facts_.begin(), facts_.begin() + (facts_.size() == most ? 1 : 0));
  facts_.push_back(std::move(fact));
}

void Facts::learnAtMost(const Node& low, std::int64_t gap, const Node& high) {
  if (low.type.is(Kind::Integer) && high.type.is(Kind::Integer)) {
    Term term = termOf(low, nullptr);
    term.offset += gap;
    add({{&low, &high}, std::move(term), termOf(high, nullptr)});
  }
}

void Facts::learn(const Node& condition, bool truth) {
  const Node& value = bare(condition);
  const auto note = [&](std::string key, bool holds) { add({{&value, &value}, {std::move(key)}, {}, holds}); };
  if (value.isPrimitive(Op::Not)) {
    learn(value[0], !truth);
  } else if (value.isPrimitive(truth ? Op::And : Op::Or)) {
    learn(value[0], truth);
    learn(value[1], truth);
  } else if (value.isPrimitive(ir::orderingOps)) {
    const std::size_t greater = (value.op == Op::Less || value.op == Op::LessEqual) == truth ? 1 : 0;
    learnAtMost(value[1 - greater], (value.op == Op::Less || value.op == Op::Greater) == truth ? 1 : 0, value[greater]);
  } else if (value.isPrimitive(ir::equalityOps)) {
    const bool areEqual = (value.op == Op::Equal) == truth;
    if (!areEqual && isAtMost(value[1], 0, value[0])) {
      learnAtMost(value[1], 1, value[0]);
    }
    note(equalityKey(keyOf(value[0], nullptr), keyOf(value[1], nullptr)), areEqual);
  } else if (value.is(Tag::Test) && value.kinds == Kind::Null) {
    note("null " + keyOf(value[0], nullptr), truth);
  } else if (value.is(Intrinsic::HasKey)) {
    note(keyOf(value, nullptr), truth);
  }
}

void Facts::forget(const std::function<bool(const Node&)>& isChanged) {
  std::erase_if(facts_, [&](const Fact& fact) {
    return isChanged(*fact.about[0]) || (fact.about[1] != fact.about[0] && isChanged(*fact.about[1]));
  });
}

} // namespace polyexpr::translate
