#include "translate/inlining.h"

#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

class Inliner {
public:
  Inliner(Program& program, Node& call, const Facts& facts) : program_(program), call_(call), facts_(facts) {}

  Node* run(bool isDropped) {
    gather(*call_.function->body);
    if (statements_.empty() || statements_[0]->parts.size() != 1) {
      return nullptr;
    }
    const Node& first = *statements_[0];
    const bool givesNothingNew = statements_.size() == 2 && isDropped && statements_[1]->is(Tag::Return) &&
                                 effectOf(*statements_[1]) <= Effect::Reads;
    const bool isAll = statements_.size() == 1 && (isDropped || first.operand().type.without(Kind::Null).empty());
    if (!first.is(Tag::Return) && !onlyNamesResult() && !(first.is(Tag::Evaluate) && (givesNothingNew || isAll))) {
      return nullptr;
    }
    const Node& body = taken(first.operand());
    if (body.isLiteral() || (body.is(Tag::Fail) && body.parts.empty()) || body.is(Intrinsic::Unsupported)) {
      return after(program_, call_.parts, program_.copy(body));
    }
    return fits(body) ? substituted(body) : nullptr;
  }

private:
  /// `var x = VALUE; return x;`
  bool onlyNamesResult() const {
    const Node& last = *statements_.back();
    return statements_.size() == 2 && statements_[0]->is(Tag::Declare) && last.is(Tag::Return) && !last.parts.empty() &&
           last[0].is(Tag::Read) && last[0].variable == statements_[0]->variable;
  }

  /// The first statements that run. A condition is decided only while nothing has run before it.
  void gather(const Node& statement) {
    constexpr std::size_t enough = 3;
    if (statements_.size() == enough || (!statements_.empty() && leaves(*statements_.back()))) {
      return;
    }
    if (statement.is(Tag::Block)) {
      std::ranges::for_each(statement.parts, [&](const Node* part) { gather(*part); });
      return;
    }
    if (!statement.is(Tag::If) || !statements_.empty()) {
      return statements_.push_back(&statement);
    }
    for (std::size_t position = 0; position < statement.parts.size(); position += 2) {
      if (position + 1 == statement.parts.size()) {
        return gather(statement[position]);
      }
      if (const std::optional<bool> truth = facts_.decide(statement[position], &call_); truth != false) {
        return truth ? gather(statement[position + 1]) : statements_.push_back(&statement);
      }
    }
  }

  /// The branch that runs, if that is known.
  const Node& taken(const Node& node) const {
    if (!node.is(Tag::Conditional) || effectOf(*statements_[0]) == Effect::Acts) {
      return node;
    }
    const std::optional<bool> truth = facts_.decide(node.condition(), &call_);
    return truth ? taken(node[*truth ? 1 : 2]) : node;
  }

  /// Whether the arguments can stand in place of the parameters, with the same effects in the same order.
  bool fits(const Node& body) {
    constexpr int mostNodes = 14;
    bodyActs_ = effectOf(body) == Effect::Acts;
    std::ranges::transform(call_.parts, std::back_inserter(effects_), [](const Node* one) { return effectOf(*one); });
    argumentsAct_ = std::ranges::count(effects_, Effect::Acts) != 0;
    uses_.resize(effects_.size());
    follow(body, false);
    for (std::size_t position = 0; position < uses_.size(); ++position) {
      if (!mayMove(position) && (uses_[position] > 1 || (uses_[position] == 0 && effects_[position] > Effect::Reads))) {
        return false;
      }
    }
    return fits_ && (size_ <= mostNodes || call_.function->isCalledOnce);
  }

  /// Whether the argument has the same value wherever and however often it is evaluated.
  bool mayMove(std::size_t position) const {
    const Node& argument = bare(call_[position]);
    if (argument.is(Tag::Field) && bare(argument[0]).is(Tag::Read)) {
      return effects_[position] == Effect::Reads && !argumentsAct_ && !bodyActs_;
    }
    if (!argument.is(Tag::Read) || !argument.variable->isAssigned) {
      return argument.isPlain();
    }
    const auto assigns = [&](const Node& one) { return one.is(Tag::Assign) && one.variable == argument.variable; };
    return argument.variable->isCaptured ? !argumentsAct_ && !bodyActs_ : !contains(call_, assigns);
  }

  std::optional<std::size_t> parameterIn(const Node& node) const {
    const std::vector<Variable*>& parameters = call_.function->parameters;
    const auto found = node.variable != nullptr ? std::ranges::find(parameters, node.variable) : parameters.end();
    return found != parameters.end() ? std::optional(found - parameters.begin()) : std::nullopt;
  }

  bool staysApart(const Node& node) const {
    const bool canChoose = program_.target.canChoose();
    const auto becomesLogic = [&] { return node[1].is(Tag::Bool) || node[2].is(Tag::Bool); };
    return node.is(Tag::Sequence) || node.function == call_.function ||
           (node.is(Tag::Conditional) && ((!canChoose && !becomesLogic()) || contains(node, Tag::Fail)));
  }

  void follow(const Node& whole, bool isLazy) {
    const Node& node = taken(whole);
    size_ += node.is(Tag::Assume) ? 0 : 1;
    fits_ = fits_ && !staysApart(node);
    for (std::size_t position = 0; position < node.parts.size() && fits_; ++position) {
      follow(node[position], isLazy || node.isLazy(position));
    }
    const std::optional<std::size_t> parameter = parameterIn(node);
    if (!parameter) {
      soFar_ = std::max(soFar_, ownEffect(node));
      return;
    }
    const std::size_t position = *parameter;
    ++uses_[position];
    const bool isConstant = effects_[position] == Effect::None && !contains(call_[position], Tag::Read);
    if (!mayMove(position) && !isConstant) {
      const bool isLate = soFar_ == Effect::Acts || (soFar_ > Effect::None && effects_[position] == Effect::Acts);
      fits_ =
          fits_ && !isLate && !(isLazy && effects_[position] > Effect::Reads) && !(argumentsAct_ && position < next_);
      next_ = position + 1;
    }
    fits_ = fits_ && node.is(Tag::Read);
  }

  Node* substituted(const Node& whole) {
    const Node& node = taken(whole);
    if (const std::optional<std::size_t> position = parameterIn(node)) {
      Node* argument = mayMove(*position) ? program_.copy(call_[*position]) : call_.parts[*position];
      const bool isNarrowed = !node.type.empty() && !(argument->type.kinds - node.type.kinds).empty();
      return isNarrowed ? program_.ofKinds(Tag::Assume, argument, node.type.kinds) : argument;
    }
    Node* made = program_.copyWithoutParts(node);
    for (Node*& part : made->parts) {
      part = substituted(*part);
    }
    return made;
  }

  Program& program_;
  Node& call_;
  const Facts& facts_;
  std::vector<const Node*> statements_;
  bool bodyActs_ = false;
  bool argumentsAct_ = false;
  std::vector<Effect> effects_;
  std::vector<int> uses_;
  Effect soFar_ = Effect::None;
  std::size_t next_ = 0;
  bool fits_ = true;
  int size_ = 0;
};

} // namespace

Node* inlined(Program& program, Node& call, bool isDropped, const Facts& facts) {
  const bool isReached = call.function != nullptr && call.function->isReached;
  return isReached ? Inliner(program, call, facts).run(isDropped) : nullptr;
}

} // namespace polyexpr::translate
