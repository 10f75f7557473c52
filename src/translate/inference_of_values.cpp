#include "translate/inference.h"

#include "base/limits/stack.h"
#include "translate/source/operations.h"

namespace polyexpr::translate {
namespace {

std::vector<Type> typesOf(std::span<Node* const> nodes) {
  std::vector<Type> types;
  for (const Node* node : nodes) {
    types.push_back(node->type);
  }
  return types;
}

} // namespace

Type passing(Program& program, const Node& test, const Type& type, bool truth) {
  if (test.name.empty() && test.owner == nullptr) {
    return truth ? type.only(test.kinds) : type.without(test.kinds);
  }
  Type part = truth ? Type() : type.without(test.kinds);
  for (const Type::Origin origin : type.only(test.kinds).origins) {
    const AllocationSite& site = program.site(origin);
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

std::vector<Function*> calleesOf(Program& program, const Node& call) {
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
      const AllocationSite& site = program.site(origin);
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

const Type& Inference::value(Node& node) {
  if (!skips()) {
    requireStack(node.span);
    node.canBeTrue = node.canBeFalse = true;
    node.type = asOneNumber(trial_ && !function_->isHelper ? sighted(node) : evaluate(node));
    if (!node.type.origins.empty()) {
      program_.account(0, (origins_ += node.type.origins.size()) * sizeof(Type::Origin));
      unify(node.type);
    }
  } else if (trial_) {
    node.type = {}; // it is that of another trial
  }
  return node.type;
}

Type Inference::evaluate(Node& node) {
  if (ir::logicalOps.has(node.op) && node.name.empty()) {
    return logic(node);
  }
  if (node.is(Tag::Conditional)) {
    return conditional(node);
  }
  bool isReached = true;
  for (Node* part : node.parts) {
    if (part->isStatement()) {
      statement(*part);
    } else {
      isReached = !value(*part).empty() && isReached;
    }
  }
  if (!isReached && !node.is(Tag::Fail)) {
    return {};
  }
  switch (node.tag) {
  case Tag::Null: return Kind::Null;
  case Tag::Bool:
    (node.number.sign() != 0 ? node.canBeFalse : node.canBeTrue) = node.has(Flag::Authored);
    return Kind::Bool;
  case Tag::Number: return node.kinds;
  case Tag::String: return Kind::String;
  case Tag::Read: {
    const Node* declaration = node.variable->isAssigned ? nullptr : node.variable->declaration;
    if (declaration != nullptr && declaration->is(Tag::Declare) && !declaration->parts.empty() &&
        declaration->value().is(Tag::Function)) {
      return {Kind::Function, declaration->value().function->site}; // also before that has run
    }
    Type type = flow_[*node.variable];
    if (program_.hasSettledClasses && program_.target.notation.hasStaticTypes && type.has(Kind::Object)) {
      type.join(node.variable->type.only(Kind::Object)); // its class is that of the variable
    }
    if (program_.keepsNumbersAlike && type.has(Kind::Integer) && node.variable->type.has(Kind::Real)) {
      type.kinds |= Kind::Real;
    }
    return type;
  }
  case Tag::ClassValue: return {Kind::Class, node.owner->valueSite};
  case Tag::Function: return {Kind::Function, node.function->site};
  case Tag::List: return list(node);
  case Tag::Dictionary:
    for (std::size_t key = 0; key < node.parts.size(); key += 2) {
      storeEntry(program_.site(node.site), node[key], node[key + 1].type);
      program_.site(node.site).firstKeys.insert(node[key].name);
    }
    program_.site(node.site).literal = &node;
    return {Kind::Map, program_.numberNow(node.site)};
  case Tag::Operation: return operation(node);
  case Tag::Primitive:
    if (node.op == Op::Not) {
      node.canBeTrue = node.operand().canBeFalse;
      node.canBeFalse = node.operand().canBeTrue;
    }
    return primitive(node);
  case Tag::Intrinsic: return intrinsic(node);
  case Tag::Field:
  case Tag::SetField: return field(node);
  case Tag::Assign:
    store(*node.variable, node.value().type);
    return node.value().type.has(Kind::Integer) && program_.keepsNumbersAlike && node.variable->type.has(Kind::Real)
               ? Type(node.value().type.kinds | Kind::Real)
               : node.value().type;
  case Tag::Test:
    node.canBeTrue = node.has(Flag::Authored) || !passing(program_, node, node[0].type, true).empty();
    node.canBeFalse = node.has(Flag::Authored) || !passing(program_, node, node[0].type, false).empty();
    return Kind::Bool;
  case Tag::Require:
  case Tag::Assume: return node.has(Flag::Converts) ? Type(node.kinds) : node.operand().type.only(node.kinds);
  case Tag::Sequence: return node.value().type;
  case Tag::Fail:
    grow(thrown_, node.parts.empty() ? Type() : node[0].type);
    flow_.isLive = false;
    return {};
  default: return call(node);
  }
}

Type Inference::logic(Node& node) {
  const bool goesOn = node.op == Op::And;
  const Type left = value(node[0]);
  const std::size_t start = flow_.mark();
  const bool wasLive = flow_.isLive;
  assume(node[0], goesOn);
  value(node[1]);
  const bool runs = flow_.isLive;
  flow_.merge(start, std::array{runs ? flow_.since(start) : Flow::Changes{}, Flow::Changes{}});
  flow_.isLive = wasLive;
  if (node.is(Tag::Primitive) && wasLive) {
    node.canBeTrue = (runs && node[1].canBeTrue) || (!goesOn && node[0].canBeTrue);
    node.canBeFalse = (runs && node[1].canBeFalse) || (goesOn && node[0].canBeFalse);
  }
  return left.empty() ? Type() : Kind::Bool;
}

Type Inference::conditional(Node& node) {
  value(node.condition());
  const std::size_t start = flow_.mark();
  const bool wasLive = flow_.isLive;
  std::vector<Flow::Changes> ends;
  Type result;
  for (const bool truth : {true, false}) {
    assume(node.condition(), truth);
    result.join(value(node[truth ? 1 : 2]));
    if (flow_.isLive) {
      ends.push_back(flow_.since(start));
    }
    flow_.undo(start);
    flow_.isLive = wasLive;
  }
  flow_.merge(start, ends);
  return result;
}

Type Inference::primitive(const Node& node) const {
  if ((ir::comparisonOps | Op::Identical).has(node.op)) {
    return Kind::Bool;
  }
  if (node.op == Op::Coalesce) {
    Type result = node[0].type.without(Kind::Null);
    result.join(node[0].type.has(Kind::Null) ? node[1].type : Type());
    return result;
  }
  const KindSet left = node.operand().type.kinds;
  const KindSet right = node.value().type.kinds;
  const KindSet real = ((left | right) & Kind::Real);
  return (left & right & KindSet{Kind::Integer, Kind::Bool, Kind::String}) | real;
}

Type Inference::operation(Node& node) {
  if (const std::optional<Op> op = plainOperator(program_, node)) {
    node.function = nullptr;
    return *op == Op::None ? node.operand().type : primitive({.tag = Tag::Primitive, .op = *op, .parts = node.parts});
  }
  if (node.function == nullptr) {
    Function* lone = nullptr;
    Function*& known = node.site >= 0 ? function_->callees[std::to_string(node.site)] : lone;
    node.function = known = known != nullptr ? known : startLowering(program_, node);
  }
  Function& function = *node.function;
  bool isStale = function.body == nullptr;
  for (std::size_t position = 0; position < node.parts.size(); ++position) {
    isStale = grow(function.parameters[position]->type, node[position].type) || isStale ||
              (!node[position].type.origins.empty() && loweredAt_[&function] != learnt_);
  }
  if (isStale) {
    function.body = lowerOperation(program_, node);
    loweredAt_[&function] = learnt_;
    current_.erase(&function);
  }
  analyse(function);
  return function.result;
}

Type Inference::field(Node& node) {
  const bool isOwn = node[0].is(Tag::Read) && node[0].variable->isReceiver && function_ != nullptr &&
                     function_->name == hookKey(Op::Initialize);
  Type result;
  const std::vector<Type::Origin> origins = node[0].type.only(Kind::Object).origins;
  for (const Type::Origin origin : origins) {
    AllocationSite& site = program_.site(origin);
    if (node.is(Tag::SetField)) {
      grow(site.fields[node.name], node.value().type);
      site.isChanged = site.isChanged || !isOwn;
    }
    result.join(memberOf(program_, site, node.name));
  }
  if (unifies_) {
    for (const Type::Origin origin : origins) {
      if (const auto found = program_.site(origin).fields.find(node.name);
          found != program_.site(origin).fields.end()) {
        grow(found->second, result);
      }
    }
  }
  unify(result);
  result.join(node.has(Flag::Unchecked) ? Kind::Null : Type()); // the target gives that for a missing one
  return node.is(Tag::SetField) ? Kind::Null : result;
}

// A helper that calls itself gets new copies for a few levels, as many as data is likely to nest. One copy serves for
// data that holds its own type.
Function* Inference::copyOfHelper(const Node& call) {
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
  const auto holdsItself = [](const Node* argument, const Variable* parameter) {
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
  if (call.site >= 0 && function_ != nullptr) { // in an Operation, whose nodes are written anew
    function_->callees[call.name + std::to_string(call.site)] = made;
  }
  return made;
}

Type Inference::call(Node& node) {
  if (node.is(Tag::Helper) && node.function == nullptr) {
    node.function = copyOfHelper(node);
  }
  std::vector<Type> arguments = typesOf(node.arguments());
  const std::vector<Function*> callees = calleesOf(program_, node);
  if (node.is(Tag::New)) {
    arguments.insert(arguments.begin(), {Kind::Object, node.owner->site});
    mark(program_.site(node.owner->site).isMade);
    if (!callees.empty()) {
      invoke(*callees.front(), arguments);
    }
    return arguments.front();
  }
  if (node.is(Tag::Send)) {
    unify(callees, 1);
  }
  Type result;
  for (Function* callee : callees) {
    if (node.is(Tag::Send) && node.owner == nullptr && callee->owner != nullptr) { // only its own instances reach it
      arguments.front() = {};
      for (const Type::Origin origin : node[0].type.origins) {
        if (origin.kind == Kind::Object && program_.site(origin).owner->method(node.name) == callee) {
          arguments.front().kinds = Kind::Object;
          arguments.front().origins.push_back(origin);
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
