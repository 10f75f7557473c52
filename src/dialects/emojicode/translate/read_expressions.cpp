#include "dialects/emojicode/translate/reader.h"

#include "base/text/suggest.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/translate/vocabulary.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {

using namespace translate;
using ir::NodeKind;

Node* EmojicodeReader::ownExpression(const ir::Node& node) {
  switch (node.kind) {
  case NodeKind::Byte: {
    Node* byte = program_.ofKinds(
        Tag::Assume, program_.number(static_cast<std::int8_t>(wrap(original_.tree.numberOf(node)))), Kind::Byte);
    byte->flags = Flag::Converts;
    return byte;
  }
  case NodeKind::Interpolation: return interpolation(node);
  case NodeKind::Builtin: return builtin(node);
  case NodeKind::Function: return &node == entered_ ? nullptr : closureApart(node);
  case NodeKind::Unary: return node.op == Op::Reraise ? reraise(node[0]) : nullptr;
  case NodeKind::Send: return isBuiltin(node[0], "allocate") ? instance(node) : nullptr;
  case NodeKind::Call:
    return node[0].is(NodeKind::Member) && classNamedBy(node[0][0]) != nullptr
               ? callInClass(node)
               : operation(Op::Call, expressions(node.children));
  case NodeKind::Assign:
    if (&node == skipped_) {
      return expression(node[0]);
    }
    if (isBuiltin(node[1], "overwrite") && node[0].is(NodeKind::Name) &&
        resolved(node[0].index).storage != lower::Storage::Register && node[0].capture >= 0) {
      refuse(node.span, "a closure that assigns a value type, whose method may be running, is not translated");
    }
    return isBuiltin(node[1], "own") || isBuiltin(node[1], "own holder") ? expression(node[1][0]) : nullptr;
  default: return nullptr;
  }
}

Node* EmojicodeReader::closureApart(const ir::Node& node) {
  declareParameters(node);
  Variable* outer = std::exchange(initialized_, nullptr);
  const bool wasInInitializer = std::exchange(isInInitializer_, false);
  entered_ = &node;
  Node* closure = expression(node);
  isInInitializer_ = wasInInitializer;
  initialized_ = outer;
  return closure;
}

Node* EmojicodeReader::interpolation(const ir::Node& node) {
  constexpr std::size_t longest = 100;
  Nodes pieces;
  Node* whole = nullptr;
  for (std::size_t count = 0; const ir::Node* part : node.children) {
    whole = ++count % longest == 0 ? plain(whole, pieces, "part") : whole;
    Node* text = part->is(NodeKind::String) ? expression(*part) : operation(Op::ToString, {expression(*part)});
    whole = whole != nullptr ? program_.primitive(Op::Concatenate, {whole, text}) : text;
  }
  return program_.sequence(std::move(pieces), whole);
}

Node* EmojicodeReader::instance(const ir::Node& node) {
  Class* type = classNamedBy(node[0][0]);
  Nodes operands{expression(node[0][0])};
  if (type != nullptr ? types_[rootOf(type)].initializesByMethods : allInitializeByMethods_) {
    operands = {operation(Op::Call, operands)};
    std::ranges::copy(expressions(node.children.subspan(1)), std::back_inserter(operands));
    return program_.make(Tag::Send, std::move(operands), memberKey(node.text));
  }
  std::ranges::copy(expressions(node.children.subspan(1)), std::back_inserter(operands));
  return operation(Op::Call, std::move(operands));
}

Node* EmojicodeReader::callInClass(const ir::Node& node) {
  Class* type = classNamedBy(node[0][0]);
  const std::string_view key = node[0].text;
  if (key.starts_with("⬅ ")) {
    return expression(*firstValues_.at({type, key}));
  }
  Node* sent = program_.make(Tag::Send, expressions(node.children.subspan(1)),
                             key.starts_with(words::initializer) ? initializerKey(type, key) : memberKey(key));
  sent->owner = type;
  return sent;
}

bool EmojicodeReader::isOnlyListType(const ir::Node& label) const {
  const auto labelsOther = [&](const ir::Node& one) {
    return isBuiltin(one, "label") && compare(original_.tree.numberOf(one[1]), original_.tree.numberOf(label)) != 0;
  };
  return original_.tree.source->text().substr(label.span.begin).starts_with("🍨") &&
         !ir::contains(*original_.tree.root, labelsOther);
}

Node* EmojicodeReader::cast(const ir::Node& node) {
  Nodes before;
  Node* value = expression(node[0]);
  value = value->isPlain() ? value : plain(value, before, "value");
  const std::string_view name = node[1].is(NodeKind::String) ? node[1].text : "";
  Node* test = program_.ofKinds(Tag::Test, value, Kind::Object);
  if (node.text == "cast to protocol" && !isAmong(name, words::predefinedTypes) && name != words::printable) {
    test->name = std::string(words::conforms).append(name);
    program_.memberWords[test->name] = "be" + typeWordFor(name, program_);
  } else if (node.text == "cast by label" && isOnlyListType(node[1])) {
    test->kinds = Kind::Array;
  } else if (isAmong(name, "🔢 💯 🔡 👌 💧")) {
    test->kinds = name == "🔢"   ? Kind::Integer
                  : name == "💯" ? Kind::Real
                  : name == "🔡" ? Kind::String
                  : name == "👌" ? Kind::Bool
                                : Kind::Byte;
  } else if ((test->owner = classNamedBy(node[1])) == nullptr) {
    refuse(node.span, "{} cannot test a value for this type", program_.target.title);
  }
  return program_.sequence(std::move(before),
                           program_.make(Tag::Conditional, {test, program_.copy(*value), program_.null()}));
}

Node* EmojicodeReader::builtin(const ir::Node& node) {
  const std::string_view name = node.text;
  if (name == "copy") {
    return program_.intrinsic(Intrinsic::CopyOf, {expression(node[0])});
  }
  if (name == "label" || name == "overwrite") {
    return expression(node[0]);
  }
  if (name == "own element" || name == "held element") {
    return program_.intrinsic(Intrinsic::ElementAt, expressions(node.children));
  }
  if (name.starts_with("cast")) {
    return cast(node);
  }
  if (name == "insist") {
    return insist(node[0]);
  }
  if (name == "error of" && throws_) {
    return program_.read(caught_);
  }
  if (name == "error of") {
    Nodes before;
    Variable* error =
        program_.hold(program_.ofKinds(Tag::Assume, program_.read(pending()), Kind::Object), before, "error");
    before.push_back(program_.assign(pending(), program_.null()));
    return program_.sequence(std::move(before), program_.read(error));
  }
  if (name == "allocate") { // of a built-in class, whose initializer makes all there is
    Class* type = classNamedBy(node[0]);
    return type != nullptr ? program_.instance(type, {}) : program_.list({});
  }
  if (name == "built-in class" && classNamedBy(node) != nullptr) {
    Node* type = program_.make(Tag::ClassValue);
    type->owner = error_;
    return type;
  }
  if (name == "built-in class") {
    refuse(node.span, "a built-in type as a value is not translated");
  }
  return row(node, catalog().withId(name));
}

Node* EmojicodeReader::row(const ir::Node& node, const library::Function& function) {
  if (function.owner == "📇" && function.name == "🐽❗" && isBuiltin(node[0], "📇❗")) { // a byte of a string
    Node* byte = program_.ofKinds(
        Tag::Assume, program_.helper("checkedByteAt", {expression(node[0][0]), expression(node[1])}), Kind::Byte);
    byte->flags = Flag::Converts;
    return byte;
  }
  if (areErrorsText_ && function.owner == words::error &&
      function.name != "🤯❗") { // it is made from its message, or asked for that
    return expression(*node.children.back());
  }
  Nodes operands = expressions(node.children);
  Nodes before;
  if (function.owner.starts_with(words::error) && function.name == words::initializer) {
    Variable* error = program_.hold(operands[0], before, "error");
    before.push_back(store(error, words::message, operands[1]));
    return program_.sequence(std::move(before), program_.read(error));
  }
  if (function.owner == words::error && function.name == "💬❗") {
    return program_.make(Tag::Field, std::move(operands), words::message);
  }
  if (function.owner == "⏩" && asksRanges_ && function.name == words::initializer) {
    operands.resize(3, program_.null());
    return program_.instance(helperClass("Range"), std::move(operands));
  }
  if (function.owner == "⏩" && asksRanges_ && isAmong(function.name, "📏❓ 🐽❗")) {
    return program_.make(Tag::Send, std::move(operands), function.name == "📏❓" ? "length" : "at");
  }
  const auto calls = [](const ir::Node* argument) {
    return ir::contains(*argument, [](const ir::Node& one) {
      return one.is(NodeKind::Call) || (one.is(NodeKind::Send) && !isBuiltin(one[0], "allocate"));
    });
  };
  const auto isShared = [&](const ir::Node& one) {
    return one.is(NodeKind::Member) ||
           (one.is(NodeKind::Name) && resolved(one.index).storage != lower::Storage::Register);
  };
  if (!operands.empty() && node[0].has(ir::Flag::ReadLast) && std::ranges::any_of(node.children.subspan(1), calls) &&
      ir::contains(node[0], isShared)) {
    Node* element = operands[0]->is(Intrinsic::ElementAt) ? operands[0] : nullptr;
    for (; element != nullptr; element = (*element)[0].is(Intrinsic::ElementAt) ? element->parts[0] : nullptr) {
      element->parts[1] = plain(element->parts[1], before, "index");
    }
    std::transform(operands.begin() + 1, operands.end(), operands.begin() + 1,
                   [&](Node* one) { return plain(one, before, "value"); });
  }
  return program_.sequence(std::move(before), libraryCall(function, std::move(operands)));
}

} // namespace polyexpr::dialects::emojicode
