// A dictionary that is used only through the keys of its literal is a record, and so is a list that is used only
// through literal positions. An instance serves better where the target has no dictionaries, or one type for all their
// values.

#include "translate/intrinsics.h"
#include "translate/passes.h"
#include "translate/print/names.h"
#include "translate/site_groups.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

using FieldNames = std::vector<std::string>;

constexpr KindSet recordKinds{Kind::Array, Kind::Map};
constexpr auto ordinals =
    std::to_array<std::string_view>({"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"});

/// Empty unless the key is a literal that could name a field.
std::string fieldFor(const Node& key) {
  if (key.is(Tag::String)) {
    return !key.name.empty() && transliterated(key.name) == key.name ? key.name : "";
  }
  const bool isColumn = key.is(Tag::Number) && key.number.isSmall() && key.number.small() >= 0 &&
                        key.number.small() < std::ssize(ordinals);
  return std::string(isColumn ? ordinals[static_cast<std::size_t>(key.number.small())] : "");
}

FieldNames fieldsOf(const Node& literal) {
  FieldNames names;
  for (std::size_t position = 0; position < literal.parts.size(); position += literal.is(Tag::List) ? 1 : 2) {
    names.emplace_back(literal.is(Tag::List)               ? ordinals.at(std::min(position, ordinals.size() - 1))
                       : literal[position].is(Tag::String) ? fieldFor(literal[position])
                                                           : "");
  }
  const std::set<std::string> distinct(names.begin(), names.end());
  return distinct.size() == names.size() && !distinct.contains("") ? names : FieldNames{};
}

bool reads(const Node& node) {
  return node.isAny({Intrinsic::ElementAt, Intrinsic::EntryAt, Intrinsic::PresentEntry, Intrinsic::EntryOrNull});
}

class Records {
public:
  explicit Records(Program& program) : program_(program), sites_(program) {}

  bool run() {
    visit(program_, [&](const Node& node, const Where&) { sites_.meet(node.type); });
    visit(program_, [&](const Node& node, const Where&) { noteMaking(node); });
    visit(program_, [&](const Node& node, const Where&) { noteUses(node); });
    std::erase_if(groups_, [](const auto& one) { return !one.second.isPossible || !one.second.isWanted; });
    if (groups_.empty()) {
      return false;
    }
    rewrite(program_, [&](Node& node, const Where&) { return replacement(node); });
    program_.root->parts.insert(afterHeading(program_.root->parts), classes_.begin(), classes_.end());
    return true;
  }

private:
  /// Of sites whose values can meet.
  struct Group {
    FieldNames fields;
    bool isPossible = true;
    bool isWanted = false;
    Class* made = nullptr;
  };

  Group* groupOf(const Type& type) {
    const auto found =
        type.meets(recordKinds) ? groups_.find(sites_.leaderOf(type.origins.front().site)) : groups_.end();
    return found != groups_.end() ? &found->second : nullptr;
  }

  void noteMaking(const Node& node) {
    if ((!node.is(Tag::List) && !node.is(Tag::Dictionary)) || node.type.empty()) {
      return;
    }
    const FieldNames fields = fieldsOf(node);
    Group& group = groups_.try_emplace(sites_.leaderOf(node.site), Group{fields}).first->second;
    const Notation& notation = program_.target.notation;
    group.isPossible = group.isPossible && !fields.empty() && std::ranges::equal(fields, group.fields);
    group.isWanted =
        group.isWanted || (node.is(Tag::Dictionary) && notation.dictionary.empty()) ||
        (notation.hasStaticTypes && program_.site(node.site).elements.without(Kind::Null).kinds.size() > 1);
    literals_.insert(node.site);
  }

  void noteUses(const Node& node) {
    if (node.is(Tag::Result)) {
      std::set<int> seen;
      noteShown(node.value().type, seen);
    }
    if (Group* group = groupOf(node.type)) {
      const auto isLiteral = [&](Type::Origin one) { return literals_.contains(one.site); };
      group->isPossible = group->isPossible && node.type.without(Kind::Null).kinds.size() == 1 &&
                          std::ranges::all_of(node.type.origins, isLiteral);
    }
    for (const Node* part : node.parts) {
      if (Group* group = groupOf(part->type)) {
        group->isPossible = group->isPossible && allows(node, *part, *group);
      }
    }
  }

  /// The value of a snippet is seen with all that it holds.
  void noteShown(const Type& type, std::set<int>& seen) {
    for (const Type::Origin origin : type.origins) {
      if (recordKinds.has(origin.kind) && seen.insert(origin.site).second) {
        groups_[sites_.leaderOf(origin.site)].isPossible = false;
        noteShown(program_.site(origin).elements, seen);
      }
    }
  }

  static bool allows(const Node& user, const Node& value, const Group& group) {
    const bool isFirst = user.parts[0] == &value;
    if (user.is(Tag::Intrinsic) && isFirst) {
      return (reads(user) || user.isAny({Intrinsic::SetElement, Intrinsic::SetEntry})) &&
             user[1].is(Tag::String) == value.type.has(Kind::Map) &&
             std::ranges::count(group.fields, fieldFor(user[1])) != 0;
    }
    if (user.is(Tag::Intrinsic)) { // it is stored in another collection
      return changesOperand(user) && &user.value() == &value;
    }
    const bool looksInside = ir::EnumSet<Tag>{Tag::ForEach, Tag::Print}.has(user.tag) ||
                             (user.is(Tag::Primitive) && user.op != Op::Coalesce);
    return !looksInside;
  }

  Class* classFor(Group& group, bool isRow) {
    if (group.made == nullptr) {
      group.made = program_.recordClass(isRow ? "Row" : recordName(group.fields), group.fields);
      classes_.emplace_back(program_.make(Tag::Class))->owner = group.made;
    }
    return group.made;
  }

  Node* replacement(Node& node) {
    if (Group* group = node.is(Tag::List) || node.is(Tag::Dictionary) ? groupOf(node.type) : nullptr) {
      Nodes values;
      for (std::size_t position = 0; position < node.parts.size(); ++position) {
        values.insert(values.end(), node.is(Tag::List) || position % 2 == 1 ? 1 : 0, node.parts[position]);
      }
      return program_.instance(classFor(*group, node.is(Tag::List)), std::move(values));
    }
    if (node.parts.empty() || groupOf(node[0].type) == nullptr) {
      return nullptr;
    }
    if (node.is(Tag::Intrinsic)) {
      return reads(node) ? program_.make(Tag::Field, {node.parts[0]}, fieldFor(node[1]))
                         : program_.make(Tag::SetField, {node.parts[0], node.parts[2]}, fieldFor(node[1]));
    }
    const bool takesIt = node[0].type.without(Kind::Null).meets(node.kinds);
    node.kinds = takesIt ? node.kinds | Kind::Object : node.kinds - Kind::Object;
    return nullptr;
  }

  Program& program_;
  SiteGroups sites_;
  std::map<int, Group> groups_;
  std::set<int> literals_;
  Nodes classes_;
};

} // namespace

bool makeRecords(Program& program) {
  const Notation& notation = program.target.notation;
  const bool mayHelp = notation.hasStaticTypes || (notation.dictionary.empty() && program.tags.has(Tag::Dictionary));
  return mayHelp && !notation.openClass.empty() && program.entries.empty() && Records(program).run();
}

} // namespace polyexpr::translate
