#include "dialects/emojicode/checker.h"

#include "dialects/emojicode/words.h"
#include "text/suggest.h"
#include "text/unicode.h"

#include <algorithm>

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Flag;
using ir::Node;
using ir::NodeKind;
using ir::Op;
using Form = Type::Form;

/// A method of a built-in type, and what it becomes: an operator, or else a built-in function.
struct BuiltinMethod {
  Signature signature;
  Op op = Op::None;
  std::string_view function = {};
};

std::vector<BuiltinMethod> methodsOf(const Type& type) {
  const auto conversion = [](std::string name, Type result, Op op) {
    return BuiltinMethod{{std::move(name), {}, std::move(result)}, op};
  };
  const auto function = [](std::string name, std::vector<Type> parameters, Type result, std::string_view run,
                           ir::EnumSet<Flag> flags = {}) {
    return BuiltinMethod{{std::move(name), std::move(parameters), std::move(result), false, flags}, Op::None, run};
  };
  const BuiltinMethod toText = conversion("🔡❗", Form::String, Op::ToString);
  switch (type.form) {
  case Form::Integer:
    return {toText, conversion("🏧❗", type, Op::Absolute), conversion("💯❗", Form::Real, Op::ToReal),
            conversion("💧❗", Form::Byte, Op::ToByte), function("🔡❗", {Form::Integer}, Form::String, "in base")};
  case Form::Real:
    return {toText, conversion("🏧❗", type, Op::Absolute), conversion("🔢❗", Form::Integer, Op::ToInteger),
            function("🔡❗", {Form::Integer}, Form::String, "with decimals")};
  case Form::Byte: return {toText, conversion("🔢❗", Form::Integer, Op::ToInteger)};
  case Form::String: return {toText, function("😀❗", {}, Form::Nothing, ""), function("👄❗", {}, Form::Nothing, "")};
  case Form::Printable: return {toText};
  case Form::Error: return {function("💬❗", {}, Form::String, "message")};
  case Form::List:
    return {conversion("📏❓", Form::Integer, Op::Size), function("🐽❗", {Form::Integer}, type.inner(), "get"),
            function("🐽➡", {type.inner(), Form::Integer}, Form::Nothing, "set", Flag::Mutable),
            function("🐻❗", {type.inner()}, Form::Nothing, "append", Flag::Mutable)};
  case Form::Dictionary: {
    const bool canBeEmpty = type.inner().is(Form::Optional) || type.inner().is(Form::Anything);
    return {conversion("📏❓", Form::Integer, Op::Size),
            function("🐽❗", {Form::String}, canBeEmpty ? type.inner() : Type(Form::Optional, {type.inner()}), "get"),
            function("🐽➡", {type.inner(), Form::String}, Form::Nothing, "set", Flag::Mutable)};
  }
  default: return {};
  }
}

/// The methods that upstream's library has for a type and ours lacks.
std::string_view otherMethodsOf(const Type& type) {
  switch (type.form) {
  case Form::Real:
    return "📓❗ 📕❗ 📐❗ 📔❗ 📙❗ 📒❗ 🏂❗ ⛷❗ 🚴❗ 🚵❗ 🏇❗ 🚣❗ 🏄❗ 🥏❗";
  case Form::String:
    return "↔❗ 🔪❗ 🔍❗ 🕵‍♀❗ 🎼❗ ⛳❗ 🔫❗ 🔧❗ 📐❗ 🔢❗ 💯❗ 📇❗ ⚗❗ 🎶❗ 📫❗ 📪❗ 🍡❗";
  case Form::List:
    return "🐨❗ 🐵❗ 🐥❗ 🐼❗ 🐗❗ 🐴❗ 🐴❓ 🔪❗ 🦁❗ 🦔❗ 🐰❗ 🐭❗ 🐦❓ 🐯❗ 🐧❗ 🐤❗ 🐹❗ 🍡❗";
  case Form::Dictionary: return "🐙❗ 🐣❗ 🐨❗ 🐗❗";
  case Form::Range: return "🐽❗ 📏❓ 🍡❗";
  case Form::Error: return "🤯❗";
  case Form::Meta: return type.inner().is(Form::Real) ? "🥧❗ 🛎❗" : "";
  default: return "";
  }
}

bool isAsSpecific(const Signature& one, const Signature& other) {
  return std::ranges::equal(one.parameters, other.parameters,
                            [](const Type& own, const Type& rival) { return own.fits(rival); });
}

} // namespace

const Signature& Checker::choose(const Node& call, const std::string& description,
                                 const std::vector<const Signature*>& candidates, std::span<Node* const> arguments,
                                 std::vector<Node*>& converted) {
  std::vector<const Signature*> viable;
  std::ranges::copy_if(candidates, std::back_inserter(viable),
                       [&](const Signature* one) { return one->parameters.size() == arguments.size(); });
  std::vector<Typed> given;
  std::string givenText;
  for (Node* argument : arguments) {
    // A closure has one signature, which tells a literal its type. A method is chosen by the types that literals have
    // alone.
    const bool isExpected = call.is(NodeKind::Call) && !viable.empty();
    given.push_back(value(*argument, isExpected ? &viable.front()->parameters[given.size()] : nullptr));
    givenText += (givenText.empty() ? "" : " and ") + given.back().type.text();
  }
  std::erase_if(viable, [&](const Signature* one) { return !std::ranges::equal(one->parameters, given, accepts); });
  const auto best = std::ranges::find_if(viable, [&](const Signature* one) {
    return std::ranges::all_of(viable, [&](const Signature* other) { return isAsSpecific(*one, *other); });
  });
  if (best == viable.end()) {
    reject(call.mark, "{} {} {}", description,
           viable.empty() ? "does not take" : "has several definitions that equally fit",
           given.empty() ? "an empty list of arguments" : givenText);
  }
  for (std::size_t position = 0; position < given.size(); ++position) {
    converted.push_back(convert(given[position], (*best)->parameters[position]));
  }
  return **best;
}

void Checker::byReference(Node& receiver) {
  if (receiver.is(NodeKind::Name) || receiver.is(NodeKind::Member)) {
    receiver.flags |= Flag::ReadLast;
  }
}

/// The receiver of a method that changes it.
Node* Checker::forChange(const Typed& receiver) {
  Node& node = *receiver.node;
  const Node* container = &node;
  while (container->is(NodeKind::Builtin) && container->text == "get") {
    container = container->child(0);
  }
  if (!container->is(NodeKind::Name) && !container->is(NodeKind::Member)) {
    reject(node.span, "this method changes its receiver, which must be a mutable variable");
  }
  Node* target = place(node.has(Flag::Receiver) ? node : *name(container->text, container->span)).node;
  if (container != &node) {
    unsupported(ErrorKind::Type, node.span, "changing an element of a list in place");
  }
  if (receiver.type.isValueType()) {
    return &node;
  }
  Node* owned = assign(target, builtin("own", node.span, {&node}));
  owned->flags |= Flag::ReadLast;
  return owned;
}

void Checker::rejectMethod(const Node& send, const Type& receiver) {
  if (isAmong(send.text, otherMethodsOf(receiver))) {
    unsupported(ErrorKind::Type, send.mark, fmt::format("the method {} of {}", quote(send.text), receiver.text()));
  }
  reject(send.mark, "{} has no method {}", receiver.text(), quote(send.text));
}

Checker::Typed Checker::invoke(Node& node, const Typed& receiver, std::string_view function,
                               std::span<Node* const> arguments) {
  const std::vector<const Signature*> candidates =
      receiver.type.definition->overloads(function, receiver.type.is(Form::Meta));
  if (candidates.empty()) {
    reject(node.mark, "{} has no method {}", receiver.type.text(), quote(function));
  }
  const int since = changes_;
  std::vector<Node*> converted{receiver.node};
  const Signature& chosen =
      choose(node, fmt::format("{} of {}", quote(function), receiver.type.text()), candidates, arguments, converted);
  if (chosen.flags.has(Flag::Mutable)) {
    converted.front() = forChange(receiver);
  }
  lend(converted, since);
  Node* send = tree_->make(NodeKind::Send, node.span, converted, tree_->keep(chosen.key()));
  send->mark = node.mark;
  return {send, chosen.result, chosen.raises};
}

Checker::Typed Checker::send(Node& node) {
  const Typed receiver = value(node[0]);
  return receiver.type.definition != nullptr ? invoke(node, receiver, node.text, node.children.subspan(1))
                                             : builtinMethod(node, receiver);
}

Checker::Typed Checker::builtinMethod(Node& node, const Typed& receiver) {
  const std::vector<BuiltinMethod> methods = methodsOf(receiver.type);
  std::vector<const Signature*> candidates;
  for (const BuiltinMethod& method : methods) {
    if (method.signature.name == node.text) {
      candidates.push_back(&method.signature);
    }
  }
  if (candidates.empty()) {
    rejectMethod(node, receiver.type);
  }
  std::vector<Node*> converted{receiver.node};
  const Signature& chosen = choose(node, fmt::format("{} of {}", quote(node.text), receiver.type.text()), candidates,
                                   node.children.subspan(1), converted);
  const BuiltinMethod& method =
      *std::ranges::find(methods, &chosen, [](const BuiltinMethod& one) { return &one.signature; });
  if (chosen.flags.has(Flag::Mutable)) {
    converted.front() = forChange(receiver);
  }
  if (!method.function.empty() && !receiver.type.isObject()) {
    byReference(*converted.front());
  }
  node.kind = method.op != Op::None ? NodeKind::Unary : method.function.empty() ? NodeKind::Print : NodeKind::Builtin;
  node.flags |= node.text == "👄❗" ? Flag::NoNewline : node.flags;
  node.op = method.op;
  node.text = method.function;
  node.children = tree_->keep(converted);
  return {&node, chosen.result};
}

Checker::Typed Checker::superSend(Node& node) {
  const Definition* parent = context_.owner != nullptr ? context_.owner->parent : nullptr;
  const bool initializes = node.text == words::initializer;
  if (parent == nullptr || (initializes && !context_.method->flags.has(Flag::Initializer))) {
    reject(node.mark, "this '⤴️' belongs in {} of a subclass", initializes ? "an initializer" : "a method");
  }
  std::vector<Node*> converted{nullptr, self(node.mark)};
  const Signature& chosen = choose(node, fmt::format("{} of {}", quote(node.text), parent->name),
                                   parent->overloads(node.text, context_.method->flags.has(Flag::Static)),
                                   node.children.subspan(1), converted);
  if (initializes && !flow_.maybeSet.insert(context_.unsetFields.at("")).second) {
    reject(node.mark, "the parent's initializer may have been called already");
  }
  if (initializes) {
    flow_.surelySet.insert(context_.unsetFields.at(""));
  }
  requireInitialized(node.mark);
  converted.front() =
      tree_->make(NodeKind::Member, node.mark, {name(parent->variable(), node.mark)}, tree_->keep(chosen.key()));
  return {tree_->make(NodeKind::Call, node.span, converted), chosen.result, chosen.raises};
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
  const Typed type = typeOperand(node[0]);
  if (!type.type.is(Form::Defined)) {
    return instantiateBuiltin(node, type.type);
  }
  std::vector<const Signature*> candidates = type.type.definition->overloads(node.text, false);
  if (!type.type.isExact && !type.type.definition->isValueType) { // it may be a subclass at run time
    std::erase_if(candidates, [](const Signature* one) { return !one->flags.has(Flag::Required); });
  }
  if (candidates.empty()) {
    reject(node.mark, "{} has no initializer {}{}", type.type.text(), quote(node.text),
           type.type.isExact ? "" : " that is marked '🔑'");
  }
  std::vector<Node*> converted{builtin("allocate", node[0].span, {type.node})};
  const Signature& chosen =
      choose(node, "the initializer of " + type.type.text(), candidates, node.children.subspan(1), converted);
  return {tree_->make(NodeKind::Send, node.span, converted, tree_->keep(chosen.key())),
          Type::of(Form::Defined, type.type.definition)};
}

Checker::Typed Checker::instantiateBuiltin(Node& node, const Type& type) {
  const bool isCollection = type.is(Form::List) || type.is(Form::Dictionary);
  if (!isCollection && !ir::EnumSet<Form>{Form::Range, Form::Error, Form::String}.has(type.form)) {
    reject(node.mark, "{} has no initializer", type.text());
  }
  if (node.text != words::initializer ||
      (isCollection ? node.children.size() == 3 : !type.is(Form::Range) && !type.is(Form::Error))) {
    unsupported(ErrorKind::Type, node.span, "this initializer of " + type.text());
  }
  const Signature shorter{"",
                          isCollection           ? std::vector<Type>{}
                          : type.is(Form::Error) ? std::vector<Type>{Form::String}
                                                 : std::vector<Type>(2, Form::Integer),
                          type};
  const Signature withStep{"", std::vector<Type>(3, Form::Integer), type};
  std::vector<Node*> converted;
  choose(node, "the initializer of " + type.text(),
         type.is(Form::Range) ? std::vector{&shorter, &withStep} : std::vector{&shorter}, node.children.subspan(1),
         converted);
  const NodeKind kind = type.is(Form::List) ? NodeKind::Array : isCollection ? NodeKind::Map : NodeKind::Builtin;
  return {tree_->make(kind, node.span, converted, type.is(Form::Range) ? "range" : "error"), type};
}

} // namespace polyexpr::dialects::emojicode
