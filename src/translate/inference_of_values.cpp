#include "translate/inference.h"

#include "base/limits/stack.h"
#include "translate/source/operations.h"

namespace polyexpr::translate {
namespace {

std::vector<Type> typesOf(std::span<Term* const> terms) {
  std::vector<Type> types;
  for (const Term* term : terms) {
    types.push_back(term->type);
  }
  return types;
}

} // namespace

Type passing(Program& program, const Term& test, const Type& type, bool truth) {
  if (test.name.empty() && test.owner == nullptr) {
    return truth ? type.only(test.kinds) : type.without(test.kinds);
  }
  Type part = truth ? Type() : type.without(test.kinds);
  for (const Type::Origin origin : type.only(test.kinds).origins) {
    const Site& site = program.site(origin);
    const bool passes = site.owner == nullptr        ? !memberOf(program, site, test.name).empty()
                        : origin.kind == Kind::Class ? site.owner == test.owner
                        : test.owner != nullptr
                            ? site.owner->descendsFrom(*test.owner)
                            : site.owner->method(test.name) != nullptr ||
                                  (hookOf(test.name) != Op::None && site.fields.contains(test.name));
    if (passes == truth) {
      part.join({origin.kind, origin.site});
    }
  }
  return part;
}

std::vector<Function*> calleesOf(Program& program, const Term& call) {
  std::vector<Function*> callees;
  const auto add = [&](Function* function) {
    if (function != nullptr && std::ranges::count(callees, function) == 0) {
      callees.push_back(function);
    }
  };
  if (call.is(Tag::Helper)) {
    add(call.function);
  } else if (call.owner != nullptr) {
    add(call.owner->method(call.is(Tag::New) ? hookKey(Op::Initialize) : call.name));
  } else {
    for (const Type::Origin origin : call.operand().type.origins) {
      const Site& site = program.site(origin);
      if (call.is(Tag::Call)) {
        add(origin.kind == Kind::Function ? site.function : nullptr);
      } else if (origin.kind == Kind::Object) {
        add(site.owner->method(call.name));
      } else {
        for (const Type::Origin member : memberOf(program, site, call.name).origins) {
          add(program.site(member).function);
        }
      }
    }
  }
  return callees;
}

const Type& Inference::value(Term& term) {
  if (!skips()) {
    requireStack(term.span);
    term.canBeTrue = term.canBeFalse = true;
    term.type = asOneNumber(trial_ && !function_->isHelper ? sighted(term) : evaluate(term));
    unify(term.type);
  } else if (trial_) {
    term.type = {}; // it is that of another trial
  }
  return term.type;
}

Type Inference::evaluate(Term& term) {
  if (ir::logicalOps.has(term.op) && term.name.empty()) {
    return logic(term);
  }
  if (term.is(Tag::Conditional)) {
    return conditional(term);
  }
  bool isReached = true;
  for (Term* part : term.parts) {
    if (part->isStatement()) {
      statement(*part);
    } else {
      isReached = !value(*part).empty() && isReached;
    }
  }
  if (!isReached && !term.is(Tag::Fail)) {
    return {};
  }
  switch (term.tag) {
  case Tag::Null: return Kind::Null;
  case Tag::Bool:
    (term.number.sign() != 0 ? term.canBeFalse : term.canBeTrue) = term.has(Flag::Authored);
    return Kind::Bool;
  case Tag::Number: return term.kinds;
  case Tag::String: return Kind::String;
  case Tag::Read: {
    const Term* declaration = term.variable->isAssigned ? nullptr : term.variable->declaration;
    if (declaration != nullptr && declaration->is(Tag::Declare) && !declaration->parts.empty() &&
        declaration->value().is(Tag::Function)) {
      return {Kind::Function, declaration->value().function->site}; // also before that has run
    }
    Type type = flow_[*term.variable];
    if (program_.hasSettledClasses && program_.target.idioms.hasStaticTypes && type.has(Kind::Object)) {
      type.join(term.variable->type.only(Kind::Object)); // its class is that of the variable
    }
    if (program_.keepsNumbersAlike && type.has(Kind::Integer) && term.variable->type.has(Kind::Real)) {
      type.kinds |= Kind::Real;
    }
    return type;
  }
  case Tag::ClassValue: return {Kind::Class, term.owner->valueSite};
  case Tag::Function: return {Kind::Function, term.function->site};
  case Tag::List:
    std::ranges::for_each(term.parts, [&](Term* part) { grow(program_.site(term.site).elements, part->type); });
    return {Kind::Array, term.site};
  case Tag::Dictionary:
    for (std::size_t key = 0; key < term.parts.size(); key += 2) {
      storeEntry(program_.site(term.site), term[key], term[key + 1].type);
      program_.site(term.site).firstKeys.insert(term[key].name);
    }
    return {Kind::Map, term.site};
  case Tag::Operation: return operation(term);
  case Tag::Primitive:
    if (term.op == Op::Not) {
      term.canBeTrue = term.operand().canBeFalse;
      term.canBeFalse = term.operand().canBeTrue;
    }
    return primitive(term);
  case Tag::Intrinsic: return intrinsic(term);
  case Tag::Field:
  case Tag::SetField: return field(term);
  case Tag::Assign:
    store(*term.variable, term.value().type);
    return term.value().type.has(Kind::Integer) && program_.keepsNumbersAlike && term.variable->type.has(Kind::Real)
               ? Type(term.value().type.kinds | Kind::Real)
               : term.value().type;
  case Tag::Test:
    term.canBeTrue = term.has(Flag::Authored) || !passing(program_, term, term[0].type, true).empty();
    term.canBeFalse = term.has(Flag::Authored) || !passing(program_, term, term[0].type, false).empty();
    return Kind::Bool;
  case Tag::Require:
  case Tag::Assume: return term.has(Flag::Converts) ? Type(term.kinds) : term.operand().type.only(term.kinds);
  case Tag::Sequence: return term.value().type;
  case Tag::Fail: flow_.isLive = false; return {};
  default: return call(term);
  }
}

Type Inference::logic(Term& term) {
  const bool goesOn = term.op == Op::And;
  const Type left = value(term[0]);
  const std::size_t start = flow_.mark();
  const bool wasLive = flow_.isLive;
  assume(term[0], goesOn);
  value(term[1]);
  const bool runs = flow_.isLive;
  flow_.merge(start, std::array{runs ? flow_.since(start) : Flow::Changes{}, Flow::Changes{}});
  flow_.isLive = wasLive;
  if (term.is(Tag::Primitive) && wasLive) {
    term.canBeTrue = (runs && term[1].canBeTrue) || (!goesOn && term[0].canBeTrue);
    term.canBeFalse = (runs && term[1].canBeFalse) || (goesOn && term[0].canBeFalse);
  }
  return left.empty() ? Type() : Kind::Bool;
}

Type Inference::conditional(Term& term) {
  value(term.condition());
  const std::size_t start = flow_.mark();
  const bool wasLive = flow_.isLive;
  std::vector<Flow::Changes> ends;
  Type result;
  for (const bool truth : {true, false}) {
    assume(term.condition(), truth);
    result.join(value(term[truth ? 1 : 2]));
    if (flow_.isLive) {
      ends.push_back(flow_.since(start));
    }
    flow_.undo(start);
    flow_.isLive = wasLive;
  }
  flow_.merge(start, ends);
  return result;
}

Type Inference::primitive(const Term& term) const {
  if ((ir::comparisonOps | Op::Identical).has(term.op)) {
    return Kind::Bool;
  }
  if (term.op == Op::Coalesce) {
    Type result = term[0].type.without(Kind::Null);
    result.join(term[0].type.has(Kind::Null) ? term[1].type : Type());
    return result;
  }
  const KindSet left = term.operand().type.kinds;
  const KindSet right = term.value().type.kinds;
  const KindSet real = ((left | right) & Kind::Real);
  return (left & right & KindSet{Kind::Integer, Kind::Bool, Kind::String}) | real;
}

Type Inference::operation(Term& term) {
  if (const std::optional<Op> op = plainOperator(program_, term)) {
    term.function = nullptr;
    return *op == Op::None ? term.operand().type : primitive({.tag = Tag::Primitive, .op = *op, .parts = term.parts});
  }
  if (term.function == nullptr) {
    Function* lone = nullptr;
    Function*& known = term.site >= 0 ? function_->callees[std::to_string(term.site)] : lone;
    term.function = known = known != nullptr ? known : startSpelling(program_, term);
  }
  Function& function = *term.function;
  bool isStale = function.body == nullptr;
  for (std::size_t position = 0; position < term.parts.size(); ++position) {
    isStale = grow(function.parameters[position]->type, term[position].type) || isStale ||
              (!term[position].type.origins.empty() && spelledAt_[&function] != learnt_);
  }
  if (isStale) {
    function.body = spellOut(program_, term);
    spelledAt_[&function] = learnt_;
    current_.erase(&function);
  }
  analyse(function);
  return function.result;
}

Type Inference::field(Term& term) {
  const bool isOwn = term[0].is(Tag::Read) && term[0].variable->isReceiver && function_ != nullptr &&
                     function_->name == hookKey(Op::Initialize);
  Type result;
  const std::vector<Type::Origin> origins = term[0].type.only(Kind::Object).origins;
  for (const Type::Origin origin : origins) {
    Site& site = program_.site(origin);
    if (term.is(Tag::SetField)) {
      grow(site.fields[term.name], term.value().type);
      site.isChanged = site.isChanged || !isOwn;
    }
    result.join(memberOf(program_, site, term.name));
  }
  for (const Type::Origin origin : unifies_ ? origins : std::vector<Type::Origin>{}) {
    if (const auto found = program_.site(origin).fields.find(term.name); found != program_.site(origin).fields.end()) {
      grow(found->second, result);
    }
  }
  unify(result);
  result.join(term.has(Flag::Unchecked) ? Kind::Null : Type()); // the target gives that for a missing one
  return term.is(Tag::SetField) ? Kind::Null : result;
}

// A helper that calls itself gets new copies for a few levels, as many as data is likely to nest. One copy serves for
// data that holds its own type.
Function* Inference::copyOfHelper(const Term& call) {
  constexpr int mostLevels = 3;
  if (function_ != nullptr && function_->callees.contains(call.name + std::to_string(call.site))) {
    return function_->callees.at(call.name + std::to_string(call.site));
  }
  Function* nearest = nullptr;
  int levels = 0;
  for (Function* caller = function_; caller != nullptr; caller = caller->caller) {
    if (caller->key == call.name && ++levels == 1) {
      nearest = caller;
    }
  }
  const auto holdsItself = [](const Term* argument, const Variable* parameter) {
    return argument->type == parameter->type;
  };
  if (levels >= mostLevels ||
      (nearest != nullptr && std::ranges::equal(call.parts, nearest->parameters, holdsItself))) {
    return nearest;
  }
  program_.place = call.span;
  Function* made = program_.findHelper(call.name);
  if (made == nullptr) {
    throw std::logic_error("there is no helper " + call.name);
  }
  made->key = call.name;
  made->caller = function_;
  if (call.site >= 0 && function_ != nullptr) { // in an Operation, whose terms are written anew
    function_->callees[call.name + std::to_string(call.site)] = made;
  }
  return made;
}

Type Inference::call(Term& term) {
  if (term.is(Tag::Helper) && term.function == nullptr) {
    term.function = copyOfHelper(term);
  }
  std::vector<Type> arguments = typesOf(term.arguments());
  const std::vector<Function*> callees = calleesOf(program_, term);
  if (term.is(Tag::New)) {
    arguments.insert(arguments.begin(), {Kind::Object, term.owner->site});
    mark(program_.site(term.owner->site).isMade);
    if (!callees.empty()) {
      invoke(*callees.front(), arguments);
    }
    return arguments.front();
  }
  if (term.is(Tag::Send)) {
    unify(callees, 1);
  }
  Type result;
  for (Function* callee : callees) {
    if (term.is(Tag::Send) && term.owner == nullptr && callee->owner != nullptr) { // only its own instances reach it
      arguments.front() = {};
      for (const Type::Origin origin : term[0].type.only(Kind::Object).origins) {
        if (program_.site(origin).owner->method(term.name) == callee) {
          arguments.front().join({origin.kind, origin.site});
        }
      }
    }
    result.join(invoke(*callee, arguments));
  }
  return result;
}

Type Inference::invoke(Function& function, std::vector<Type> arguments) {
  if (function.gives != nullptr) {
    return callOutside(function, arguments);
  }
  if ((!function.isHelper || function.owner != nullptr) && program_.source.semantics.calls.exactArity &&
      arguments.size() != function.parameters.size()) {
    return {};
  }
  if (function.restSite >= 0) {
    for (std::size_t extra = function.parameters.size() - 1; extra < arguments.size(); ++extra) {
      grow(program_.site(function.restSite).elements, arguments[extra]);
    }
  }
  arguments.resize(function.parameters.size(), Kind::Null);
  if (function.restSite >= 0) {
    arguments.back() = {Kind::Array, function.restSite};
  }
  for (std::size_t position = 0; position < arguments.size(); ++position) {
    if (grow(function.parameters[position]->type, arguments[position])) {
      current_.erase(&function);
    }
    unify(function.parameters[position]->type);
  }
  analyse(function);
  return function.result;
}

} // namespace polyexpr::translate
