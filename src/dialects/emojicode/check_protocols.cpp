// A call through a protocol sends the key of the protocol's own method. A type that adopts it has a method under that
// key too, and a built-in value answers from its rows.

#include "dialects/emojicode/checker.h"

#include "base/text/unicode.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {

using ir::Node;
using ir::NodeKind;

namespace {

/// Null if the type has none. One with the very parameters is preferred to one that takes more.
const Signature* serving(const Definition& type, const Signature& required) {
  const Signature* found = nullptr;
  for (const Signature* method : type.overloads(required.name, false)) {
    const bool takesAll = std::ranges::equal(required.parameters, method->parameters,
                                             [](const Type& given, const Type& taken) { return given.fits(taken); });
    if (takesAll && (found == nullptr || method->parameters == required.parameters)) {
      found = method;
    }
  }
  return found;
}

} // namespace

void Checker::readConformances(const Node& written, Definition& definition) const {
  for (const Node* member : written.children.subspan(1)) {
    if (!member->is(NodeKind::Type)) {
      continue;
    }
    const Type protocol = readType(member->child(0));
    if (!protocol.isProtocol()) {
      reject(member->span, "{} is no protocol", protocol.text());
    }
    if (typeOf(definition).fits(protocol)) {
      reject(member->span, "{} already declares or inherits {}", definition.name, protocol.text());
    }
    definition.protocols.push_back(protocol);
  }
}

std::map<std::string, std::string> Checker::matchProtocols(const Node& written, const Definition& definition) {
  std::map<std::string, std::string> keys;
  for (const Type& protocol : protocolsOf(typeOf(definition))) {
    for (const Signature& pattern : protocol.definition->functions) {
      const Signature required = TypeArguments(protocol).fillIn(pattern);
      const Signature* method = serving(definition, required);
      if (method == nullptr || !method->result.fits(required.result) || method->raises != nullptr ||
          method->flags.has(ir::Flag::Private) || method->flags.has(ir::Flag::Protected)) {
        reject(written.mark, "{} declares '🐊 {}', so it needs a public method {} that gives {} and raises nothing",
               definition.name, protocol.text(), quote(required.key()), required.result.text());
      }
      keys[required.key()] = method->key();
      if (protocol.definition->name == words::equatable) {
        keys[std::string(words::equals)] = method->key();
      }
    }
  }
  return keys;
}

/// Becomes a `while` over what the sequence's 🍡 gives.
Node* Checker::loopByProtocol(Node& node, const Typed& sequence) {
  Node& written = node[0];
  const Span unwritten{written.span.begin, written.span.begin};
  const auto ask = [&](const Typed& receiver, std::string_view method) {
    if (methodsOf(written, receiver.type, method).empty()) {
      reject(written.span, "'🔂' cannot loop over {}, since {} has no method {}", sequence.type.text(),
             receiver.type.text(), quote(method));
    }
    return Typed(settled(invoke(*tree_->make(NodeKind::Send, unwritten), receiver, method, {})));
  };
  const Typed iterator = ask(sequence, "🍡❗");
  Node* held = temporary(convert(iterator, iterator.type));
  scopes_.emplace_back();
  bind(*held, iterator.type, true);
  const Typed hasMore = ask({name(held->text, unwritten), iterator.type}, "🔽❓");
  if (!hasMore.type.is(Form::Bool)) {
    reject(written.span, "'🔽❓' must give 👌, not {}", hasMore.type.text());
  }
  Node* body = block(node[1], &node, ask({name(held->text, unwritten), iterator.type}, "🔽❗"));
  closeScope();
  return tree_->make(NodeKind::Block, node.span, {held, tree_->make(NodeKind::While, node.span, {hasMore.node, body})});
}

} // namespace polyexpr::dialects::emojicode
