// For a target whose dictionaries forget the order of their keys. One whose keys are listed becomes an instance that
// has a list of them beside it.

#include "translate/intrinsics.h"
#include "translate/passes.h"
#include "translate/site_groups.h"
#include "translate/target/templates.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

Node* onOrdered(Program& program, Node& operation) {
  switch (operation.intrinsic) {
  case Intrinsic::Keys:
    return program.intrinsic(Intrinsic::CopyList, {program.make(Tag::Field, operation.parts, "keys")});
  case Intrinsic::SetEntry: return program.helper("setEntry_ordered", operation.parts);
  case Intrinsic::RemoveEntry: return program.helper("removeEntry_ordered", operation.parts);
  case Intrinsic::Clear: return program.helper("clear_ordered", operation.parts);
  default: operation.parts[0] = program.make(Tag::Field, {operation.parts[0]}, "entries"); return &operation;
  }
}

Node* ordered(Program& program, Node& literal, Class& type) {
  Nodes keys;
  std::set<std::string_view> seen;
  for (std::size_t key = 0; key < literal.parts.size(); key += 2) {
    if (!literal[key].is(Tag::String)) {
      refuse(literal.span, "upstream {} forgets the order of keys, and these are no literals", program.target.title);
    }
    keys.insert(keys.end(), seen.insert(literal[key].name).second ? 1 : 0, program.copy(literal[key]));
  }
  return program.instance(&type, {&literal, program.list(std::move(keys))});
}

} // namespace

bool keepKeyOrder(Program& program) {
  const auto hasTemplate = [&](Intrinsic one) { return templateOf(program.target, one, Kind::Map, true) != nullptr; };
  if (hasTemplate(Intrinsic::Keys) || hasTemplate(Intrinsic::EachKey) || !program.entries.empty()) {
    return false;
  }
  SiteGroups groups(program);
  visit(program, [&](const Node& node, const Where&) { groups.meet(node.type.only(Kind::Map)); });
  const auto groupOf = [&](const Type& type) {
    return type.has(Kind::Map) ? groups.leaderOf(type.only(Kind::Map).origins.front().site) : -1;
  };
  std::map<int, Class*> classes; // by group
  std::set<int> mixed{-1};       // with values of other kinds, from which an instance could not be told
  visit(program, [&](const Node& node, const Where&) {
    if (node.is(Intrinsic::Keys)) {
      classes.emplace(groupOf(node[0].type), nullptr);
    }
    mixed.insert(node.type.without(Kind::Null).is(Kind::Map) ? -1 : groupOf(node.type));
  });
  std::erase_if(classes, [&](const auto& one) { return mixed.contains(one.first); });
  for (auto& [group, type] : classes) {
    type = program.recordClass("OrderedDictionary", std::array<std::string, 2>{"entries", "keys"});
    (*program.root->parts.insert(afterHeading(program.root->parts), program.make(Tag::Class)))->owner = type;
  }
  return rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (node.is(Tag::Dictionary) && classes.contains(groupOf(node.type))) {
      return ordered(program, node, *classes.at(groupOf(node.type)));
    }
    if (node.parts.empty() || !classes.contains(groupOf(node[0].type))) {
      return nullptr;
    }
    node.kinds = node.kinds.has(Kind::Map) ? node.kinds | Kind::Object : node.kinds - Kind::Object;
    return node.is(Tag::Intrinsic) ? onOrdered(program, node) : nullptr;
  });
}

} // namespace polyexpr::translate
