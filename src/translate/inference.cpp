#include "translate/inference.h"

#include "base/limits/stack.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// The variable that a condition compares with null, if that is all it does.
const Node* comparedWithNull(const Node& condition) {
  if (!ir::equalityOps.has(condition.op) || condition.parts.size() != 2) {
    return nullptr;
  }
  const Node& other = bare(condition[condition[0].is(Tag::Null) ? 1 : 0]);
  return other.is(Tag::Read) && (condition[0].is(Tag::Null) || condition[1].is(Tag::Null)) ? &other : nullptr;
}

/// Whether it is a short formula of tests, such as one test becomes in a target that has no word for its kinds.
bool onlyTests(const Node& condition, int& size) {
  constexpr int largest = 24;
  return ++size <= largest &&
         (condition.is(Tag::Test) ||
          (condition.isPrimitive(ir::logicalOps | Op::Not) &&
           std::ranges::all_of(condition.parts, [&](const Node* part) { return onlyTests(*part, size); })));
}

} // namespace

void inferTypes(Program& program) {
  Inference(program, program.target.notation.hasStaticTypes || program.keepsNumbersAlike).run();
}

void inferTypesApart(Program& program) { Inference(program, false).run(); }

void Inference::forget(bool keepsStores) {
  const auto clear = [&](Variable& variable) {
    variable.frame = -1;
    if (!keepsStores || variable.owner != nullptr) {
      variable.type = {};
    }
  };
  const auto clearFunction = [&](Function& function) {
    function.isReached = false;
    function.result = {};
    for (Variable* parameter : function.parameters) {
      parameter->frame = -1;
      parameter->type = {};
    }
  };
  functions_.clear();
  comingRound_.clear();
  program_.presentTags = {};
  survey(program_, [&](Node& node, const Where& where) {
    program_.presentTags |= node.tag;
    node.type = {};
    node.canBeTrue = node.canBeFalse = false;
    if (node.variable != nullptr) {
      clear(*node.variable);
    }
    if (where.function != nullptr && where.parent == nullptr) {
      clearFunction(*functions_.emplace_back(where.function));
    }
    if (node.is(Tag::Operation)) {
      node.function = nullptr;
    }
  });
  for (AllocationSite& site : program_.sites) {
    if (site.function != nullptr && site.function->gives != nullptr) {
      clearFunction(*site.function);
    }
    if (!keepsStores) {
      site = {site.function, site.owner, site.successor};
      site.isMade = site.owner != nullptr && site.owner->isEntry;
    }
  }
}

void Inference::run() {
  runReached();
  while (takeUpUnreached()) {
    settle(true);
  }
}

void Inference::runReached() {
  forget(false);
  std::ranges::copy_if(functions_, std::back_inserter(outermost_), &Function::isEntry);
  settle(true);
}

void Inference::settle(bool withTopLevel) {
  for (std::size_t before = learnt_ + 1; before != learnt_;) {
    before = learnt_;
    current_.clear();
    analyses_.clear();
    origins_ = 0;
    if (withTopLevel) {
      flow_.frame = ++frames_;
      flow_.isLive = true;
      for (Variable* free : program_.freeVariables) {
        store(*free, free->given);
      }
      statement(*program_.root);
      flow_.undo(0);
    }
    for (Function* function : outermost_) {
      enter(*function);
      unify(function->result);
    }
    if (unifies_ && program_.hasSettledClasses) {
      unifyStores();
    }
  }
  if (std::exchange(hasMerged_, false)) {
    renumberAll();
  }
}

/// A function that a pass has added, or whose last call it has folded away, still has to be written. No value comes.
bool Inference::takeUpUnreached() {
  std::vector<Function*> unreached = functions_;
  std::erase_if(unreached, [](const Function* one) { return one->isReached || one->isHelper || one->isOptional; });
  for (auto next = unreached.rbegin(); next != unreached.rend(); ++next) { // a later one may call an earlier one
    if (!(*next)->isReached) {
      enter(*outermost_.emplace_back(*next));
    }
  }
  return !unreached.empty();
}

void Inference::analyse(Function& function) {
  constexpr int mostAnalyses = 8; // what its other calls teach it waits for the next round
  if (running_.contains(&function) || !current_.insert(&function).second || ++analyses_[&function] > mostAnalyses) {
    return;
  }
  running_.insert(&function);
  function.isReached = true;
  const std::size_t start = flow_.mark();
  Function* const outer = std::exchange(function_, &function);
  const int outerFrame = std::exchange(flow_.frame, ++frames_);
  const bool wasLive = std::exchange(flow_.isLive, true);
  std::vector<Turn> outerTurns = std::exchange(turns_, {});
  withStack(stackFor(64), [&] { statement(*function.body); }); // calls nest as deep as the program is long
  if (flow_.isLive) {
    grow(function.result, Kind::Null);
  }
  flow_.undo(start);
  turns_ = std::move(outerTurns);
  flow_.isLive = wasLive;
  flow_.frame = outerFrame;
  function_ = outer;
  running_.erase(&function);
}

Type Inference::asOneNumber(Type type) const {
  if (program_.keepsNumbersAlike && type.has(Kind::Real)) {
    type.kinds = type.kinds - Kind::Integer;
  }
  return type;
}

bool Inference::grow(Type& place, const Type& type) {
  const KindSet before = place.kinds;
  const std::size_t origins = place.origins.size();
  Type earlier = trial_ ? place : Type();
  if (hasMerged_ && !type.origins.empty()) {
    Type now = type;
    renumber(now);
    if (!place.join(now)) {
      return false;
    }
  } else if (!place.join(type)) {
    return false;
  }
  if (trial_) {
    trial_->earlier.emplace_back(&place, std::move(earlier));
  }
  place = asOneNumber(std::move(place));
  const bool hasGrown = place.kinds != before || place.origins.size() != origins;
  learnt_ += hasGrown ? 1 : 0;
  thin(place);
  return hasGrown;
}

void Inference::unify(Type& one, Type& other) {
  grow(one, other);
  grow(other, one);
}

void Inference::unify(std::span<Function* const> functions, std::size_t firstParameter) {
  for (std::size_t next = 1; unifies_ && next < functions.size(); ++next) {
    Function& one = *functions[next - 1];
    Function& other = *functions[next];
    for (std::size_t at = firstParameter; at < std::min(one.parameters.size(), other.parameters.size()); ++at) {
      unify(one.parameters[at]->type, other.parameters[at]->type);
    }
    unify(one.result, other.result);
  }
}

void Inference::unify(const Type& type) {
  if (unifies_ && type.origins.size() > 1) {
    for (const Kind kind : type.kinds& KindSet{Kind::Array, Kind::Map, Kind::Function}) {
      AllocationSite* previous = nullptr;
      for (const Type::Origin origin : type.only(kind).origins) {
        AllocationSite& site = program_.site(origin);
        if (previous != nullptr && kind == Kind::Function) {
          unify(std::array{previous->function, site.function}, 0);
        } else if (previous != nullptr) {
          unify(previous->elements, site.elements);
          unify(previous->keys, site.keys);
        }
        previous = &site;
      }
    }
  }
}

void Inference::unifyStores() {
  std::map<std::pair<const Class*, std::string_view>, Type> fields; // a family of classes has one of each name
  for (const AllocationSite& site : program_.sites) {
    unify(Type(site.elements));
    const Class* root = site.owner;
    while (root != nullptr && root->parent != nullptr) {
      root = root->parent;
    }
    for (const auto& [name, type] : site.fields) {
      fields[{root, name}].join(root != nullptr ? type : Type());
    }
  }
  std::ranges::for_each(fields, [&](const auto& field) { unify(field.second); });
}

void Inference::store(Variable& variable, const Type& type) {
  grow(variable.type, type);
  unify(variable.type);
  if (variable.isAssigned || variable.frame == flow_.frame) { // any other holds just that
    flow_.set(variable, type);
  }
}

void Inference::statement(Node& node) {
  if (skips()) {
    return;
  }
  requireStack(node.span);
  switch (node.tag) {
  case Tag::Block: std::ranges::for_each(node.parts, [&](Node* part) { statement(*part); }); break;
  case Tag::Declare: {
    const Type first = node.parts.empty() ? Type() : value(node.value());
    if (function_ != nullptr && function_->isHelper && function_->key.empty()) {
      node.variable->type.join(first); // no news: an Operation's variables are new each time that it is lowered
    }
    store(*node.variable, first);
    break;
  }
  case Tag::If: branches(node); break;
  case Tag::Loop:
  case Tag::ForEach: loop(node); break;
  case Tag::Try: attempt(node); break;
  case Tag::Break:
  case Tag::Continue:
    if (std::exchange(flow_.isLive, false)) {
      (node.is(Tag::Break) ? turns_.back().breaks : turns_.back().continues).push_back(flow_.since(turns_.back().mark));
    }
    break;
  case Tag::Return:
    if (const Type given = node.parts.empty() ? Type(Kind::Null) : value(node.value()); function_ != nullptr) {
      grow(function_->result, given);
    }
    flow_.isLive = false;
    break;
  case Tag::Class:
    for (Function* method : node.owner->methods) {
      Function* inherited = node.owner->parent != nullptr ? node.owner->parent->method(method->name) : nullptr;
      if (inherited != nullptr && method->name != hookKey(Op::Initialize) &&
          inherited->parameters.size() == method->parameters.size()) {
        unify(std::array{inherited, method}, 1);
      }
    }
    break;
  default: std::ranges::for_each(node.parts, [&](Node* part) { value(*part); });
  }
}

void Inference::assume(const Node& condition, bool truth) {
  flow_.isLive = flow_.isLive && ((truth ? condition.canBeTrue : condition.canBeFalse) || condition.type.empty());
  if (!contains(condition, Tag::Assign)) {
    narrow(condition, truth);
  }
}

void Inference::narrow(const Node& condition, bool truth) {
  const auto keep = [&](const Node& read, const Type& type) {
    if (type != flow_[*read.variable]) {
      flow_.set(*read.variable, type);
    }
  };
  const types::OperandRules& rules = program_.source.semantics.operands;
  const bool isOnBools = !condition.parts.empty() && condition.operand().type.is(Kind::Bool);
  if (isOnBools && (condition.op == Op::Not || condition.op == Op::ToBool)) {
    narrow(condition.operand(), truth != (condition.op == Op::Not));
  } else if (isOnBools && condition.op == (truth ? Op::And : Op::Or)) {
    narrow(condition[0], truth);
    narrow(condition[1], truth);
  } else if (int size = 0; isOnBools && ir::logicalOps.has(condition.op) && onlyTests(condition, size)) {
    const std::size_t start = flow_.mark();
    narrow(condition[0], truth);
    const Flow::Changes byFirst = flow_.since(start);
    flow_.undo(start);
    narrow(condition[0], !truth);
    narrow(condition[1], truth);
    const bool wasLive = flow_.isLive;
    flow_.merge(start, std::array{byFirst, flow_.since(start)});
    flow_.isLive = wasLive;
  } else if (condition.is(Tag::Test) && bare(condition[0]).is(Tag::Read)) {
    const Node& read = bare(condition[0]);
    keep(read, passing(program_, condition, flow_[*read.variable], truth));
  } else if (const Node* read = comparedWithNull(condition)) {
    const Type& type = flow_[*read->variable];
    if (truth != (condition.op == Op::Equal)) {
      keep(*read, type.without(Kind::Null));
    } else if (condition.is(Tag::Primitive) || rules.truthiness == types::Truthiness::NullIsFalse) {
      keep(*read, type.only(Kind::Null)); // elsewhere a conversion or a hook may find a value equal to null
    }
  } else if (condition.is(Tag::Operation) && condition.op == (truth ? Op::ToBool : Op::Not) &&
             condition[0].is(Tag::Read) && (truth || rules.truthiness == types::Truthiness::NullIsFalse)) {
    keep(condition[0], flow_[*condition[0].variable].without(Kind::Null));
  }
}

void Inference::branches(Node& node) {
  const std::size_t start = flow_.mark();
  std::vector<Flow::Changes> ends;
  const auto finish = [&] {
    if (flow_.isLive) {
      ends.push_back(flow_.since(start));
    }
  };
  std::size_t position = 0;
  for (; position + 1 < node.parts.size() && !skips(); position += 2) {
    value(node[position]);
    const std::size_t tested = flow_.mark();
    const bool wasLive = flow_.isLive;
    assume(node[position], true);
    statement(node[position + 1]);
    finish();
    flow_.undo(tested);
    flow_.isLive = wasLive;
    assume(node[position], false);
  }
  if (position + 1 == node.parts.size()) {
    statement(node[position]);
  }
  finish();
  flow_.merge(start, ends);
}

void Inference::loop(Node& node) {
  Type element;
  if (node.is(Tag::ForEach)) {
    for (const Type::Origin origin : value(node[0]).only(Kind::Array).origins) {
      element.join(program_.site(origin).elements);
    }
  }
  const bool wasLive = flow_.isLive;
  for (const auto& [variable, type] : comingRound_[&node]) {
    Type both = flow_[*variable];
    both.join(type);
    flow_.set(*variable, asOneNumber(both));
  }
  const std::size_t start = flow_.mark();
  turns_.push_back({start});
  const auto test = [&] {
    value(node.condition());
    const std::size_t tested = flow_.mark();
    const bool isReached = flow_.isLive;
    assume(node.condition(), false);
    if (flow_.isLive && !(node.condition().is(Tag::Bool) && node.condition().number.sign() != 0)) {
      turns_.back().breaks.push_back(flow_.since(start));
    }
    flow_.undo(tested);
    flow_.isLive = isReached;
    assume(node.condition(), true);
  };
  if (node.is(Tag::ForEach)) {
    turns_.back().breaks.emplace_back();
    store(*node.variable, asOneNumber(element));
  } else if (!node.has(Flag::TestsLast)) {
    test();
  }
  statement(node.body());
  if (flow_.isLive) {
    turns_.back().continues.push_back(flow_.since(start));
  }
  flow_.merge(start, turns_.back().continues);
  if (node.is(Tag::Loop)) {
    statement(node.step());
  }
  if (node.has(Flag::TestsLast)) {
    test();
  }
  for (const auto& [variable, type] : flow_.since(start)) {
    grow(comingRound_[&node][variable], type);
  }
  flow_.merge(start, turns_.back().breaks);
  flow_.isLive = flow_.isLive && wasLive;
  turns_.pop_back();
}

void Inference::attempt(Node& node) {
  const std::size_t start = flow_.mark();
  const bool wasLive = flow_.isLive;
  std::vector<Flow::Changes> ends;
  statement(node[0]);
  if (flow_.isLive) {
    ends.push_back(flow_.since(start));
  }
  flow_.undo(start);
  flow_.isLive = wasLive;
  visitBelow(node[0], [&](const Node& one) { // the error may come after any of the assignments
    if (one.is(Tag::Assign)) {
      flow_.set(*one.variable, one.variable->type);
    }
  });
  store(*node.variable, node.has(Flag::Raises) ? thrown_ : Kind::String);
  statement(node[1]);
  if (flow_.isLive) {
    ends.push_back(flow_.since(start));
  }
  flow_.merge(start, ends);
}

} // namespace polyexpr::translate
