// Dictionaries, for a target that has less of them.

#include "translate/passes.h"

#include "base/text/suggest.h"
#include "translate/target/templates.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

bool takesKey(const Node& node) {
  return node.isAny({Intrinsic::EntryAt, Intrinsic::PresentEntry, Intrinsic::EntryOrNull, Intrinsic::SetEntry,
                     Intrinsic::HasKey, Intrinsic::RemoveEntry});
}

/// The kinds of key that each dictionary is filled or asked with.
std::map<int, KindSet> keyKinds(Program& program) {
  std::map<int, KindSet> kinds;
  visit(program, [&](const Node& node, const Where&) {
    if (!takesKey(node) && !node.is(Tag::Dictionary)) {
      return;
    }
    const Node& dictionary = takesKey(node) ? node[0] : node;
    for (const Type::Origin origin : dictionary.type.origins) {
      kinds[origin.site] |= program.site(origin).keys.kinds | (takesKey(node) ? node[1].type.kinds : KindSet{});
    }
  });
  return kinds;
}

/// Fills an empty dictionary entry by entry.
Node* withoutLiteral(Program& program, Node& literal) {
  Nodes entries = std::exchange(literal.parts, {});
  Nodes statements;
  Variable* filled = program.hold(&literal, statements, "entries");
  for (std::size_t key = 0; key < entries.size(); key += 2) {
    statements.push_back(program.evaluate(
        program.intrinsic(Intrinsic::SetEntry, {program.read(filled), entries[key], entries[key + 1]})));
  }
  return program.sequence(statements, program.read(filled));
}

} // namespace

void adaptDictionaries(Program& program) {
  const Notation& notation = program.target.notation;
  const bool takesOnlyStrings = !notation.dictionary.empty() && notation.computedEntry.empty();
  const std::map<int, KindSet> kinds = keyKinds(program);
  const auto keysOf = [&](const Node& dictionary) {
    KindSet all;
    for (const Type::Origin origin : dictionary.type.only(Kind::Map).origins) {
      all |= kinds.contains(origin.site) ? kinds.at(origin.site) : all;
    }
    const bool isTold = takesOnlyStrings
                            ? all == Kind::Integer || (all - Kind::String).empty()
                            : !program.target.semantics.operands.oneNumberType || (all & ir::numberKinds).size() < 2;
    if (!isTold) {
      refuse(dictionary.span, "the keys of this dictionary may be {}, which those of {} cannot be",
             types::kindsText(all), program.target.title);
    }
    program.hasMixedKeys = program.hasMixedKeys || (!(all - Kind::String).empty() && !(all - ir::numberKinds).empty());
    return all;
  };
  // A null that stands for a missing key, in a target that would need a test to make it.
  const bool makesNull = templateOf(program.target, Intrinsic::EntryOrNull, Kind::Map, true) == nullptr;
  const auto isNullIfMissing = [&](const Node& value) {
    const auto holdsNull = [&](Type::Origin one) {
      const auto isNull = [](const auto& field) { return field.second.has(Kind::Null); };
      return program.site(one).elements.has(Kind::Null) || std::ranges::any_of(program.site(one).fields, isNull);
    };
    return makesNull && value.is(Intrinsic::EntryOrNull) && std::ranges::none_of(value[0].type.origins, holdsNull);
  };
  rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (node.is(Tag::Test) && node.kinds == Kind::Null && isNullIfMissing(node[0])) {
      return program.negation(program.intrinsic(Intrinsic::HasKey, node[0].parts));
    }
    if (node.isPrimitive(Op::Coalesce) && isNullIfMissing(node[0])) {
      return program.helper("entryOr", {node[0].parts[0], node[0].parts[1], node.parts[1]});
    }
    if (node.is(Tag::Require) && !node.kinds.has(Kind::Null) && isNullIfMissing(node[0])) {
      node[0].intrinsic = Intrinsic::EntryAt;
    }
    if (!takesKey(node) && !node.is(Tag::Dictionary) && !node.is(Intrinsic::Keys)) {
      return nullptr;
    }
    const bool keysAsText = keysOf(node.is(Tag::Dictionary) ? node : node[0]) == Kind::Integer && takesOnlyStrings;
    if (node.is(Intrinsic::Keys)) {
      return keysAsText ? program.helper("integersOf", {&node}) : nullptr;
    }
    if (node.is(Intrinsic::EntryOrNull) && !node.type.has(Kind::Null)) {
      node.intrinsic = Intrinsic::PresentEntry;
    }
    bool isLiteral = !notation.dictionary.empty();
    std::set<std::string> seen;
    for (std::size_t key = takesKey(node) ? 1 : 0; key < node.parts.size();
         key += takesKey(node) ? node.parts.size() : 2) {
      node.parts[key] = keysAsText ? program.intrinsic(Intrinsic::NumberText, {node.parts[key]}) : node.parts[key];
      isLiteral = isLiteral &&
                  (node[key].is(Tag::String) ? seen.insert(node[key].name).second : !notation.computedEntry.empty());
    }
    return node.is(Tag::Dictionary) && !isLiteral && !node.parts.empty() ? withoutLiteral(program, node) : nullptr;
  });
}

} // namespace polyexpr::translate
