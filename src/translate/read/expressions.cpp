#include "translate/read/reader.h"

#include "base/limits/stack.h"
#include "base/text/unicode.h"
#include "translate/walk.h"

namespace polyexpr::translate {

using ir::NodeKind;

Node* Reader::expression(const ir::Node& node) {
  requireStack(node.span);
  const Span outer = std::exchange(program_.place, node.mark);
  Node* built = nullptr;
  try {
    built = ownExpression(node);
    built = built != nullptr ? built : sharedExpression(node);
  } catch (Error& error) {
    program_.noteObstacle(std::move(error));
    built = program_.failure(unreachable);
  }
  if (node.has(ir::Flag::Grouped) && !built->isLiteral()) {
    built->flags |= Flag::Grouped;
  }
  program_.place = outer;
  return built;
}

Nodes Reader::expressions(std::span<ir::Node* const> nodes) {
  Nodes built;
  for (const ir::Node* node : nodes) {
    built.push_back(node != nullptr ? expression(*node) : program_.null());
  }
  return built;
}

Node* Reader::operation(Op op, Nodes operands, std::string_view name) {
  Node* built = program_.operation(op, std::move(operands), name);
  if (uncertain_ == 0) {
    built->flags = Flag::Certain;
  }
  return built;
}

Node* Reader::libraryCall(const library::Function& row, Nodes arguments) {
  Node* built = operation(Op::None, std::move(arguments));
  built->row = &row;
  if (row.intrinsic == Intrinsic::ReadLine) {
    program_.admit(Kind::String);
  }
  return built;
}

Node* Reader::condition(const ir::Node& node) {
  Node* value = expression(node);
  const Span outer = std::exchange(program_.place, node.span);
  Node* truth = value->is(Tag::Bool) || value->isPrimitive(ir::logicalOps) ? value : operation(Op::ToBool, {value});
  program_.place = outer;
  return truth;
}

std::optional<number::Number> Reader::integerIn(const ir::Node& node) const {
  const bool isNegated = node.is(NodeKind::Unary) && node.op == Op::Negate;
  const ir::Node& literal = isNegated ? node[0] : node;
  if (!literal.is(NodeKind::Integer)) {
    return std::nullopt;
  }
  return isNegated ? negate(original_.tree.numberOf(literal)) : original_.tree.numberOf(literal);
}

std::optional<std::string_view> Reader::textIn(const ir::Node& node) const {
  if (node.is(NodeKind::String)) {
    return node.text;
  }
  const auto known = node.is(NodeKind::Name) ? constantTexts_.find(node.index) : constantTexts_.end();
  return known != constantTexts_.end() ? std::optional(known->second) : std::nullopt;
}

Node* Reader::withArguments(std::string_view name, Nodes arguments, const std::function<Nodes(Nodes)>& body) {
  Function* helper = program_.function(name);
  helper->isHelper = helper->isCalledOnce = true;
  helper->key = name;
  Nodes parameters;
  while (parameters.size() < arguments.size()) {
    const std::string letter(1, static_cast<char>('a' + parameters.size() % 26));
    parameters.push_back(program_.read(helper->parameters.emplace_back(program_.variable(letter))));
  }
  helper->body = program_.block(body(std::move(parameters)));
  Node* call = program_.helper(name, std::move(arguments));
  call->function = helper;
  return call;
}

Node* Reader::formatted(std::string_view pattern, const std::function<Node*(const library::Directive&)>& convert) {
  program_.noteText(pattern);
  Node* whole = program_.string("");
  const auto add = [&](Node* piece) {
    whole = program_.primitive(Op::Concatenate, {whole, piece});
    whole->flags = Flag::Derived;
  };
  std::string text;
  for (std::size_t mark = pattern.find('%'); mark != std::string_view::npos; mark = pattern.find('%')) {
    text += pattern.substr(0, mark);
    pattern.remove_prefix(mark + 1);
    Node* piece = convert(library::takeDirective(pattern, {}));
    if (piece->is(Tag::String)) {
      text += piece->name;
    } else {
      add(program_.string(std::exchange(text, {})));
      add(piece);
    }
  }
  add(program_.string(text.append(pattern)));
  return whole;
}

Node* Reader::plain(Node* value, Nodes& statements, std::string_view name) {
  return value->isLiteral() ? value : program_.read(program_.hold(value, statements, name));
}

std::string Reader::memberKey(std::string_view name) {
  const std::vector<eval::Hook>& hooks = source_.semantics.hooks.hooks;
  const auto hook = std::ranges::find(hooks, name, &eval::Hook::name);
  return hook != hooks.end() && source_.notation.hookKeys.empty() ? hookKey(hook->op) : std::string(name);
}

Node* Reader::sharedExpression(const ir::Node& node) {
  switch (node.kind) {
  case NodeKind::Null: return program_.null();
  case NodeKind::Bool: {
    Node* truth = program_.boolean(node.index != 0);
    truth->flags = Flag::Authored;
    return truth;
  }
  case NodeKind::Integer:
  case NodeKind::Real: {
    Node* literal =
        program_.number(original_.tree.numberOf(node), node.is(NodeKind::Real) ? Kind::Real : Kind::Integer);
    literal->name = original_.tree.textOf(node);
    return literal;
  }
  case NodeKind::String: program_.noteText(node.text); return program_.string(node.text);
  case NodeKind::Name: return name(node);
  case NodeKind::Array: return program_.list(expressions(node.children));
  case NodeKind::Map: {
    Node* literal = program_.make(Tag::Dictionary);
    literal->site = program_.newSite();
    for (const ir::Node* entry : node.children) {
      literal->parts.push_back(expression((*entry)[0]));
      literal->parts.push_back(expression((*entry)[1]));
    }
    return literal;
  }
  case NodeKind::Function: return closure(node);
  case NodeKind::Unary: {
    Node* operand = expression(node[0]);
    if (node.op == Op::Negate && operand->is(Tag::Number) && operand->number.sign() > 0) {
      operand->number = negate(operand->number);
      return operand;
    }
    return operation(node.op, {operand});
  }
  case NodeKind::Binary: return chain(node);
  case NodeKind::Conditional: {
    Node* test = condition(node[0]);
    return program_.make(Tag::Conditional, {test, lazily(node[1]), lazily(node[2])});
  }
  case NodeKind::Assign:
  case NodeKind::Step: return assignment(node, &node != discarded_);
  case NodeKind::Call: return call(node);
  case NodeKind::Send: {
    Node* sent = operation(Op::Call, expressions(node.children), memberKey(node.text));
    sent->flags |= Flag::Arrow;
    return sent;
  }
  case NodeKind::Member:
    if (rowOf(node) != nullptr) {
      return name(node);
    }
    if (node[0].is(NodeKind::Super)) {
      refuse(node.span, "an inherited method is translated only where it is called");
    }
    return operation(Op::Member, {expression(node[0])}, memberKey(node.text));
  case NodeKind::Index: return operation(Op::Index, expressions(node.children));
  case NodeKind::Slice: {
    Nodes parts = expressions(node.children);
    parts[1] = node.child(1) != nullptr ? parts[1] : program_.number(0);
    parts.resize(3, program_.number(-1));
    return program_.helper("slice", std::move(parts));
  }
  case NodeKind::Builtin: refuse(node.span, "a literal that calls the program's own class is not translated");
  default: refuse(node.span, "{} has no {}s", program_.target.title, ir::nodeKindName(node.kind));
  }
}

Node* Reader::lazily(const ir::Node& node) {
  ++uncertain_;
  Node* built = expression(node);
  --uncertain_;
  return built;
}

// A long chain is cut into pieces, each held in a variable, so that no later stage meets a deep tree.
// A target without variables must refuse the pieces, so it gets as long a chain as the stack safely holds.
Node* Reader::chain(const ir::Node& top) {
  const std::size_t longest = program_.target.notation.declare.empty() ? 1000 : 100;
  std::vector<const ir::Node*> spine = ir::leftSpine(top);
  spine.erase(spine.begin(), std::find_if(spine.rbegin(), spine.rend(), [&](const ir::Node* link) {
                               return isOwnLink(*link);
                             }).base());
  Nodes pieces;
  Node* left = expression((*spine.front())[0]);
  for (std::size_t count = 0; const ir::Node* link : spine) {
    program_.place = link->mark;
    if (++count % longest == 0) {
      left = plain(left, pieces, "part");
    }
    left = ir::logicalOps.has(link->op)   ? logic(link->op, left, (*link)[1])
           : link->op == Op::SetPrototype ? program_.intrinsic(Intrinsic::WithPrototype, {left, expression((*link)[1])})
                                          : operation(link->op, {left, expression((*link)[1])});
    if (link->has(ir::Flag::Grouped)) {
      left->flags |= Flag::Grouped;
    }
  }
  return program_.sequence(std::move(pieces), left);
}

Node* Reader::logic(Op op, Node* left, const ir::Node& right) {
  const types::OperandRules& rules = source_.semantics.operands;
  const bool givesBool = rules.logicGivesBool || rules.truthiness == types::Truthiness::BoolOnly;
  if (!givesBool) { // `lowerLogic` has the rest
    return operation(op, {left, lazily(right)});
  }
  Node* first = left->isPrimitive(ir::logicalOps) ? left : operation(Op::ToBool, {left});
  ++uncertain_;
  Node* second = condition(right);
  --uncertain_;
  return program_.primitive(op, {first, second});
}

Node* Reader::assignment(const ir::Node& node, bool isUsed) {
  const ir::Node& place = node[0];
  const bool isCompound = node.op != Op::Assign;
  Nodes before;
  Nodes located; // the container and the key
  if (!place.is(NodeKind::Name)) {
    located = expressions(place.children);
    (classOf(place[0]) != nullptr ? storedStatics_ : storedMembers_).emplace(place.text);
    const bool staysPut = node.child(1) == nullptr || !node[1].has(ir::Flag::Assigns);
    for (Node*& part : located) {
      if ((isCompound || isUsed) && !(part->isPlain() && staysPut)) {
        part = plain(part, before, &part == located.data() ? "container" : "key");
      }
    }
  } else if (rowOf(place) != nullptr || classOf(place) != nullptr) {
    refuse(place.span, "assigning to {}, which names a class or a part of the library, is not translated",
           quote(place.text));
  }
  const auto again = [&] {
    Nodes copies;
    for (Node* part : located) {
      copies.push_back(part->isPlain() ? program_.copy(*part) : part);
    }
    return copies;
  };
  const bool isMember = place.is(NodeKind::Member);
  const std::string key = isMember ? memberKey(place.text) : "";

  Node* value = nullptr;
  Node* given = nullptr; // if that is not the value stored
  if (isCompound) {
    Node* old = located.empty() ? name(place) : operation(isMember ? Op::Member : Op::Index, again(), key);
    if (isUsed && node.has(ir::Flag::Postfix)) {
      old = plain(old, before, "old");
      given = program_.copy(*old);
    }
    value = operation(node.op, node.is(NodeKind::Step) ? Nodes{old} : Nodes{old, expression(node[1])});
  } else {
    value = expression(node[1]);
  }

  Node* store = nullptr;
  if (located.empty()) {
    if (earlyUses_.contains(&place) && !source_.syntax.scopes.topLevelIsGlobal) {
      refuse(place.span, "an assignment inside the variable's own declaration is not translated");
    }
    if (earlyUses_.contains(&place) || declaredFlags_.contains(place.index)) {
      Node* held = plain(value, before, "value");
      value = onceDeclared(place, held);
    }
    store = program_.assignment(variableOf(place), value);
  } else {
    if (isUsed && given == nullptr) {
      value = plain(value, before, "value");
      given = program_.copy(*value);
    }
    Nodes operands = again();
    operands.push_back(value);
    store = operation(isMember ? Op::SetMember : Op::SetIndex, std::move(operands), key);
    if (isCompound) {
      store->flags |= Flag::Unchecked; // the place has just been read
    }
  }
  if (given != nullptr) {
    before.push_back(program_.evaluate(store));
  }
  return program_.sequence(std::move(before), given != nullptr ? given : store);
}

const library::Function* Reader::rowOf(const ir::Node& node) const {
  if (node.is(NodeKind::Member)) {
    const library::Function* module = node[0].is(NodeKind::Name) ? rowOf(node[0]) : nullptr;
    return module != nullptr && module->signature == "object" ? source_.library.find(module->name, node.text) : nullptr;
  }
  const bool isBuiltIn = node.is(NodeKind::Name) && node.index >= 0 &&
                         resolved(node.index).storage == lower::Storage::Global && !declared_.contains(node.index);
  return isBuiltIn && !original_.freeKinds.contains(node.text) ? source_.library.find("", node.text) : nullptr;
}

Node* Reader::print(std::span<ir::Node* const> values, std::string_view separator, std::string_view suffix) {
  Nodes pieces;
  const auto addSeparator = [&](std::string_view text) {
    if (!text.empty()) {
      pieces.push_back(program_.string(text));
      pieces.back()->flags = Flag::Separator;
    }
  };
  for (const ir::Node* value : values) {
    addSeparator(pieces.empty() ? "" : separator);
    Node* piece = expression(*value);
    pieces.push_back(piece->is(Tag::String) ? piece : operation(Op::ToString, {piece}, "printed"));
    pieces.back()->span = value->span;
    addSeparator(suffix);
  }
  for (std::size_t position = 0; position < pieces.size(); ++position) {
    const bool touchesValue = (position > 0 && !pieces[position - 1]->is(Tag::String)) ||
                              (position + 1 < pieces.size() && !pieces[position + 1]->is(Tag::String));
    if (pieces[position]->is(Tag::Operation) && pieces.size() > 1) {
      pieces[position]->name = touchesValue ? "touching" : "among";
    }
  }
  return program_.make(Tag::Print, std::move(pieces));
}

Node* Reader::call(const ir::Node& node) {
  const ir::Node& callee = node[0];
  const std::span<ir::Node* const> arguments = node.children.subspan(1);
  if (const library::Function* row = rowOf(callee); row != nullptr && !row->isConstant()) {
    if (row->signature == "(...values)" && row->effect == library::Effect::Outside) {
      Node* line = print(arguments, source_.notation.printSeparator.value_or(""), source_.notation.printSuffix);
      return program_.sequence({line}, program_.null());
    }
    return libraryCall(*row, expressions(arguments));
  }
  if (!callee.is(NodeKind::Member)) {
    return operation(Op::Call, expressions(node.children));
  }
  const std::string key = memberKey(callee.text);
  if (key == hookKey(Op::Initialize) && &node != discarded_) {
    refuse(callee.mark, "a call of an initializer is translated only as a statement");
  }
  if (!callee[0].is(NodeKind::Super)) {
    Nodes operands{expression(callee[0])};
    std::ranges::copy(expressions(arguments), std::back_inserter(operands));
    program_.place = callee.mark;
    return operation(Op::Call, std::move(operands), key);
  }
  Class* parent = classes_.at(callee[0].index)->parent;
  Nodes operands = expressions(callee.children.subspan(1, callee.child(1) != nullptr ? 1 : 0));
  std::ranges::copy(expressions(arguments), std::back_inserter(operands));
  if (parent == nullptr || parent->method(key) == nullptr || operands.empty()) {
    refuse(callee.mark, "no parent class of the program's own has the method {}", quote(callee.text));
  }
  Node* sent = program_.make(Tag::Send, std::move(operands), key);
  sent->owner = parent;
  return sent;
}

Node* Reader::closure(const ir::Node& node) {
  Nodes before;
  const int ownName = original_.resolution.functions[static_cast<std::size_t>(node.index)].ownName;
  const bool namesItself =
      ownName >= 0 && variables_[static_cast<std::size_t>(ownName)] == nullptr &&
      ir::contains(node, [&](const ir::Node& one) { return one.is(NodeKind::Name) && one.index == ownName; });
  Node* made = program_.closure(function(node, before));
  // Where closures copy, a function that copies nothing is made only once. Only its identity shows that.
  const bool isMadeOnce = program_.isSecondTry && node.has(ir::Flag::Copies) && !source_.notation.hasStaticTypes &&
                          made->function->takesReceiver && uncertain_ > 0;
  if (namesItself || isMadeOnce) {
    Variable* holder = namesItself ? variable(ownName) : program_.variable(node.text.empty() ? "shared" : node.text);
    (isMadeOnce ? frames_.front().hoisted : before).push_back(program_.declare(holder, made));
    made = program_.read(holder);
  }
  return program_.sequence(std::move(before), made);
}

} // namespace polyexpr::translate
