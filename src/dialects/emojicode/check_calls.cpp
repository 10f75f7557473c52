#include "dialects/emojicode/checker.h"

#include "base/text/unicode.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/words.h"

#include <algorithm>

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Flag;
using ir::Node;
using ir::NodeKind;
using ir::Op;
using Form = Type::Form;

bool isAsSpecific(const Signature& one, const Signature& other) {
  return std::ranges::equal(one.parameters, other.parameters,
                            [](const Type& own, const Type& rival) { return own.fits(rival); });
}

bool isPrint(const library::Function& row) { return row.run == nullptr && row.op == Op::None && !row.isOutsideScope(); }

bool readsElement(const Node& node) {
  return node.is(NodeKind::Builtin) && node.text == catalog().find("🍨", "🐽❗")->id();
}

} // namespace

std::vector<const Signature*> Checker::methodsOf(const Node& call, const Type& receiver,
                                                 std::string_view function) const {
  const Definition* owner = definitionOf(receiver);
  std::vector<const Signature*> methods =
      owner != nullptr ? owner->overloads(function, receiver.is(Form::Meta)) : std::vector<const Signature*>{};
  if (methods.empty()) {
    return methods;
  }
  const Signature& first = *methods.front();
  if (first.row != nullptr && first.row->isOutsideScope()) {
    unsupported(ErrorKind::Type, call.mark, fmt::format("the method {} of {}", quote(function), receiver.text()));
  }
  // Upstream goes by the type that the call names, not by the one that defines the method.
  std::erase_if(methods, [&](const Signature* method) {
    return method->flags.has(Flag::Private) ? context_.owner != owner
                                            : method->flags.has(Flag::Protected) &&
                                                  (context_.owner == nullptr || !context_.owner->descendsFrom(*owner));
  });
  if (methods.empty()) {
    reject(call.mark, "{} of {} is marked {}, so it cannot be called here", quote(function), owner->name,
           first.flags.has(Flag::Private) ? "'🔒'" : "'🔐'");
  }
  return methods;
}

Signature Checker::choose(const Node& call, const std::string& description,
                          const std::vector<const Signature*>& candidates, std::span<Node* const> arguments,
                          std::vector<Node*>& converted, const TypeArguments& known) {
  std::vector<Typed> given;
  std::string givenText;
  for (Node* argument : arguments) {
    // A closure has one signature, which tells a literal its type. A method is chosen by the types that literals have
    // alone.
    const bool isExpected = call.is(NodeKind::Call) && candidates.front()->parameters.size() == arguments.size();
    given.push_back(value(*argument, isExpected ? &candidates.front()->parameters[given.size()] : nullptr));
    givenText += (givenText.empty() ? "" : " and ") + given.back().type.text();
  }
  std::vector<Signature> viable;
  for (const Signature* candidate : candidates) {
    if (candidate->parameters.size() != given.size()) {
      continue;
    }
    TypeArguments inferred = known;
    for (std::size_t position = given.size(); candidate->row != nullptr && position-- > 0;) { // a closure comes last
      inferred.infer(candidate->parameters[position], given[position].type);
    }
    if (Signature filled = inferred.fillIn(*candidate);
        inferred.keepsConstraints() && std::ranges::equal(filled.parameters, given, accepts)) {
      viable.push_back(std::move(filled));
    }
  }
  const auto best = std::ranges::find_if(viable, [&](const Signature& one) {
    return std::ranges::all_of(viable, [&](const Signature& other) { return isAsSpecific(one, other); });
  });
  if (best == viable.end()) {
    reject(call.mark, "{} {} {}", description,
           viable.empty() ? "does not take" : "has several definitions that equally fit",
           given.empty() ? "an empty list of arguments" : givenText);
  }
  if (best->result.depth >= nestingLimit_) { // inference can nest a type without brackets
    limitReached(Limit::Nesting, static_cast<double>(nestingLimit_), call.mark);
  }
  for (std::size_t position = 0; position < given.size(); ++position) {
    converted.push_back(convert(given[position], best->parameters[position]));
  }
  return *best;
}

void Checker::byReference(Node& receiver) {
  if (receiver.is(NodeKind::Name) || receiver.is(NodeKind::Member)) {
    receiver.flags |= Flag::ReadLast;
  }
}

Node* Checker::placeOf(Node& variable) {
  if (!variable.is(NodeKind::Name) && !variable.is(NodeKind::Member)) {
    reject(variable.span, "this method changes its receiver, which must be a mutable variable");
  }
  return place(variable.has(Flag::Receiver) ? variable : *name(variable.text, variable.span)).node;
}

Node* Checker::holderForChange(Node& list) {
  Node* holder = readsElement(list) ? builtin("held element", list.span, {holderForChange(list[0]), &list[1]})
                                    : assign(placeOf(list), builtin("own holder", list.span, {&list}));
  list.flags = list.flags - Flag::ReadLast;
  holder->flags |= Flag::ReadLast;
  return holder;
}

/// The receiver of a method that changes it.
Node* Checker::forChange(const Typed& receiver) {
  Node& node = *receiver.node;
  Node* owned = nullptr;
  if (readsElement(node)) {
    owned = builtin("own element", node.span, {holderForChange(node[0]), &node[1]});
  } else if (Node* target = placeOf(node); receiver.type.isValueType()) {
    return &node;
  } else {
    owned = assign(target, builtin("own", node.span, {&node}));
  }
  owned->flags |= Flag::ReadLast;
  return owned;
}

/// An operator and a print stay what they are in the other dialects.
Node* Checker::libraryCall(const Node& call, const library::Function& row, std::span<Node* const> arguments) {
  const bool isOperator = row.op != Op::None && arguments.size() == 1;
  const bool prints = isPrint(row);
  Node* node = tree_->make(isOperator ? NodeKind::Unary
                           : prints   ? NodeKind::Print
                                      : NodeKind::Builtin,
                           call.span, arguments, isOperator || prints ? "" : tree_->keep(row.id()));
  node->op = isOperator ? row.op : Op::None;
  node->mark = call.mark;
  node->flags |= row.name == "👄❗" ? Flag::NoNewline : node->flags;
  return node;
}

void Checker::rejectMethod(const Node& call, const Type& receiver, std::string_view function) const {
  Error error(ErrorKind::Type, fmt::format("{} has no method {}", receiver.text(), quote(function)), call.mark);
  if (const library::Function* row = catalog().find("🔡", function); row != nullptr && isPrint(*row)) {
    const Span value = call[0].outer;
    const std::string_view written = tree_->source->text(value);
    error.message += ", which takes a 🔡";
    if (receiver.isPrintable()) {
      error.message += fmt::format("; write '🔤🧲{}🧲🔤'", abbreviated(written));
      error.cure = {{value, fmt::format("🔤🧲{}🧲🔤", written)}};
    } else {
      error.message += receiver.is(Form::Bool) ? "; '🧲' takes no 👌 either, so choose a text with '↪️'" : "";
    }
    error.operands = {{.type = receiver.text(), .span = value}};
  }
  throw std::move(error);
}

Checker::Typed Checker::invoke(Node& node, const Typed& receiver, std::string_view function,
                               std::span<Node* const> arguments) {
  Type owner = receiver.type;
  if (receiver.type.is(Form::Protocols)) {
    for (const Type& protocol : receiver.type.parts()) {
      owner = methodsOf(node, owner, function).empty() ? protocol : owner;
    }
  }
  const std::vector<const Signature*> candidates = methodsOf(node, owner, function);
  if (candidates.empty()) {
    rejectMethod(node, receiver.type, function);
  }
  TypeArguments known(owner);
  if (!arguments.empty() && arguments.back()->is(NodeKind::List)) {
    const Node& written = *arguments.back();
    if (candidates.front()->row == nullptr || written.children.size() != 1) {
      reject(written.span, "{} does not take these types between 🐚 and 🍆", quote(function));
    }
    known.give(readType(written.child(0)));
    arguments = arguments.first(arguments.size() - 1);
  }
  const int since = changes_;
  std::vector<Node*> converted{receiver.node};
  const Signature chosen = choose(node, fmt::format("{} of {}", quote(function), receiver.type.text()), candidates,
                                  arguments, converted, known);
  if (chosen.flags.has(Flag::Mutable)) {
    converted.front() = forChange(receiver);
  }
  if (chosen.row != nullptr && !owner.isProtocol()) {
    if (!owner.isObject() && chosen.row->op == Op::None) {
      byReference(*converted.front());
    }
    return {libraryCall(node, *chosen.row, std::span(converted).subspan(chosen.row->hasReceiver ? 0 : 1)),
            chosen.result};
  }
  lend(converted, since);
  Node* send = tree_->make(NodeKind::Send, node.span, converted, tree_->keep(chosen.key()));
  send->mark = node.mark;
  return {send, chosen.result, chosen.raises};
}

Checker::Typed Checker::send(Node& node) { return invoke(node, value(node[0]), node.text, node.children.subspan(1)); }

void Checker::requireHandling(const Node& node, const Definition& error, std::string_view word) const {
  if (context_.raises == nullptr || !error.descendsFrom(*context_.raises)) {
    reject(node.mark, "{} passes on {}, so its function must be declared with '🚧{}'", quote(word), error.name,
           error.name);
  }
}

Checker::Typed Checker::superSend(Node& node) {
  const Definition* parent = context_.owner != nullptr ? context_.owner->parent : nullptr;
  const bool initializes = parent != nullptr && context_.method->flags.has(Flag::Initializer);
  if (parent == nullptr || (node.text == words::initializer && !initializes)) {
    reject(node.mark, "this '⤴️' belongs in {} of a subclass",
           node.text == words::initializer ? "an initializer" : "a method");
  }
  // In an initializer, a name is that of the parent's initializer, unless that has been called.
  const bool callsInitializer =
      node.text == words::initializer || (initializes && !isSurelySet(context_.unsetFields.at("")));
  const std::string function = callsInitializer && node.text != words::initializer
                                   ? std::string(words::initializer).append(node.text.substr(0, node.text.rfind("❗")))
                                   : std::string(node.text);
  const Type owner = Type::of(context_.method->flags.has(Flag::Static) ? Form::Meta : Form::Defined, parent);
  std::vector<Node*> converted{nullptr, self(node.mark)};
  const Signature chosen = choose(node, fmt::format("{} of {}", quote(function), parent->name),
                                  methodsOf(node, owner, function), node.children.subspan(1), converted);
  if (callsInitializer && !flow_.maybeSet.insert(context_.unsetFields.at("")).second) {
    reject(node.mark, "the parent's initializer may have been called already");
  }
  if (callsInitializer) {
    flow_.surelySet.insert(context_.unsetFields.at(""));
  }
  requireInitialized(node.mark);
  if (chosen.row != nullptr) {
    return {libraryCall(node, *chosen.row, std::span(converted).subspan(1)), chosen.result};
  }
  converted.front() =
      tree_->make(NodeKind::Member, node.mark, {classOf(*parent, node.mark)}, tree_->keep(chosen.key()));
  Node* called = tree_->make(NodeKind::Call, node.span, converted);
  if (callsInitializer && chosen.raises != nullptr) { // which needs no '🔺'
    requireHandling(node, *chosen.raises, "⤴️");
    return {reraise(called), chosen.result};
  }
  return {called, chosen.result, chosen.raises};
}

Checker::Typed Checker::call(Node& node) {
  const Typed callee = value(node[0]);
  if (!callee.type.is(Form::Closure)) {
    reject(node[0].span, "'⁉️' calls a closure, not {}", callee.type.text());
  }
  const std::vector<Type>& parts = callee.type.parts();
  const Signature signature{"", {parts.begin(), parts.end() - 1}, parts.back()};
  const int since = changes_;
  std::vector<Node*> converted{callee.node};
  choose(node, "the closure " + callee.type.text(), {&signature}, node.children.subspan(1), converted);
  lend(converted, since);
  node.children = tree_->keep(converted);
  return {&node, parts.back(), callee.type.raises};
}

Checker::Typed Checker::instantiate(Node& node) {
  const Typed type = typeOperand(node[0], true);
  const Definition* definition = type.type.is(Form::Meta) ? nullptr : definitionOf(type.type);
  if (definition != nullptr && definition->is(Definition::Kind::Enumeration)) {
    if (std::ranges::count(definition->values, node.text) == 0 || node.children.size() > 1) {
      reject(node.span, "{} has no such value", definition->name);
    }
    return {tree_->make(NodeKind::Member, node.span, {type.node}, node.text), typeOf(*definition)};
  }
  std::vector<const Signature*> candidates =
      definition != nullptr ? methodsOf(node, type.type, node.text) : std::vector<const Signature*>{};
  const bool mayBeSubclass = !type.type.isExact && type.type.is(Form::Defined) && type.type.isObject();
  std::erase_if(candidates, [&](const Signature* one) { return mayBeSubclass && !one->flags.has(Flag::Required); });
  if (candidates.empty()) {
    reject(node.mark, "{} has no initializer {}{}", type.type.text(), quote(node.text),
           mayBeSubclass ? " that is marked '🔑'" : "");
  }
  std::vector<Node*> converted;
  if (type.type.is(Form::Defined)) {
    converted.push_back(builtin("allocate", node[0].span, {type.node}));
  }
  const Signature chosen = choose(node, "the initializer of " + type.type.text(), candidates, node.children.subspan(1),
                                  converted, TypeArguments(type.type));
  const Type made = definition->isGeneric ? chosen.result : typeOf(*definition);
  if (chosen.row != nullptr) {
    return {libraryCall(node, *chosen.row, converted), made};
  }
  return {tree_->make(NodeKind::Send, node.span, converted, tree_->keep(chosen.key())), made, chosen.raises};
}

} // namespace polyexpr::dialects::emojicode
