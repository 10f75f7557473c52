#include "dialects/emojicode/translate/static_types.h"

#include "base/text/suggest.h"
#include "dialects/emojicode/translate/passes.h"
#include "dialects/emojicode/translate/vocabulary.h"
#include "translate/intrinsics.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace translate;

constexpr KindSet collections{Kind::Array, Kind::Map};

bool isFresh(const Node& value) {
  return value.is(Tag::List) || value.is(Tag::Dictionary) || value.is(Intrinsic::Keys) || value.is(Intrinsic::Split) ||
         (value.is(Tag::Helper) && isAmong(value.name, "copyList joinLists sublist"));
}

/// Whether the list cannot be kept by what uses it there.
bool isOnlyLookedAt(const Node& read, const Where& where) {
  const Node& user = *where.parent;
  return (user.is(Tag::Intrinsic) && user.parts[0] == &read) || user.is(Tag::ForEach) || user.is(Tag::Result) ||
         (user.is(Tag::Return) && !read.variable->isField) ||
         (user.is(Tag::Helper) && (user.type.origins.empty() || isFresh(user)) &&
          (ownEffect(user) < Effect::Acts || isFresh(user)));
}

struct BoxMethod {
  std::array<Intrinsic, 3> serves;
  std::string_view onList, onDictionary;
};

// $0 is the type of the elements, and $1 that or nothing
constexpr auto methods = std::to_array<BoxMethod>({
    {{Intrinsic::Count},
     "❓ 📏 ➡️ 🔢 🍇 ↩️ 📏 items❓ 🍉",
     "❓ 📏 ➡️ 🔢 🍇 ↩️ 📏 items❓ 🍉"},
    {{Intrinsic::ElementAt, Intrinsic::EntryOrNull, Intrinsic::PresentEntry},
     "❗️ 🐽 index 🔢 ➡️ $0 🍇 ↩️ 🐽 items index❗️ 🍉",
     "❗️ 🐽 key 🔡 ➡️ $1 🍇 ↩️ 🐽 items key❗️ 🍉"},
    {{Intrinsic::SetElement, Intrinsic::SetEntry},
     "➡️ 🐽 value $0 index 🔢 🍇 value ➡️ 🐽 items index❗️ 🍉",
     "➡️ 🐽 value $0 key 🔡 🍇 value ➡️ 🐽 items key❗️ 🍉"},
    {{Intrinsic::Append}, "❗️ 🐻 value $0 🍇 🐻 items value❗️ 🍉", ""},
    {{Intrinsic::DropLast}, "❗️ 🐼 🍇 🐼 items❗️ 🍉", ""},
    {{Intrinsic::Clear}, "❗️ 🐗 🍇 🐗 items❗️ 🍉", ""},
    {{Intrinsic::Reverse}, "❗️ 🦔 🍇 🦔 items❗️ 🍉", ""},
    {{Intrinsic::HasKey}, "", "❗️ 🐣 key 🔡 ➡️ 👌 🍇 ↩️ 🐣 items key❗️ 🍉"},
    {{Intrinsic::Keys}, "", "❗️ 🐙 ➡️ 🍨🐚🔡🍆 🍇 ↩️ 🐙 items❗️ 🍉"},
    {{Intrinsic::RemoveEntry}, "", "❗️ 🐨 key 🔡 🍇 🐨 items key❗️ 🍉"},
    {{Intrinsic::Values},
     "❓ 📤 ➡️ 🍨🐚$0🍆 🍇 ↩️ items 🍉",
     "❓ 📤 ➡️ 🍯🐚$0🍆 🍇 ↩️ items 🍉"},
});

} // namespace

StaticTypes::StaticTypes(Program& program, EmojiChooser& typeNames)
    : program_(program), typeNames_(typeNames), groups_(program) {
  const auto meet = [&](const Type& type) {
    for (const Kind kind : collections) {
      groups_.meet(type.only(kind));
    }
  };
  std::set<const Variable*> shared; // those whose list may be in another place too
  std::vector<const Node*> changes;
  visit(program, [&](const Node& node, const Where& where) {
    meet(node.type);
    meet(node.variable != nullptr ? node.variable->type : where.function != nullptr ? where.function->result : Type());
    const bool isStore = node.is(Tag::Assign) || (node.is(Tag::Declare) && !node.parts.empty());
    if ((isStore && !isFresh(node.value())) ||
        (node.is(Tag::Read) && !isOnlyLookedAt(node, where) && !node.variable->isBuilder)) {
      shared.insert(node.variable);
    }
    if (changesOperand(node)) {
      changes.push_back(&node);
    }
  });
  for (const AllocationSite& site : program.sites) {
    meet(site.elements);
  }
  for (const Node* change : changes) {
    Variable* holder = (*change)[0].is(Tag::Read) ? (*change)[0].variable : nullptr;
    const bool isOwned = holder != nullptr && !shared.contains(holder) && holder->type.kinds.size() == 1 &&
                         (holder->isField || (!holder->isCaptured && holder->declaration != nullptr &&
                                              holder->declaration->is(Tag::Declare)));
    if (!isOwned) {
      boxed_.insert(groups_.leaderOf((*change)[0].type.origins.front().site));
    }
  }
  for (const Node* change : changes) {
    if (!isBoxed((*change)[0].type)) {
      (*change)[0].variable->isAssigned = true;
    }
  }
}

bool StaticTypes::isBoxed(const Type& collection) const {
  const std::vector<Type::Origin> origins = collection.only(collections).origins;
  return !origins.empty() && boxed_.contains(groups_.leaderOf(origins.front().site));
}

Type StaticTypes::elementsOf(const Type& collection) const {
  return program_.site(collection.only(collections).origins.front()).elements;
}

std::string StaticTypes::plainNameOf(const Type& collection, int depth) {
  return fmt::format("{}🐚{}🍆", collection.has(Kind::Map) ? "🍯" : "🍨", nameOf(elementsOf(collection), depth + 1));
}

StaticTypes::Box& StaticTypes::boxOf(const Type& collection, int depth) {
  const std::string plain = plainNameOf(collection, depth);
  if (!boxes_.contains(plain)) {
    boxes_.emplace(plain, Box{typeNames_.choose(collection.has(Kind::Map) ? "dictionary" : "box"),
                              nameOf(elementsOf(collection), depth + 1), collection.has(Kind::Map)});
    program_.boxes.push_back(boxes_.at(plain).name);
  }
  return boxes_.at(plain);
}

void StaticTypes::need(const Type& collection, Intrinsic intrinsic) { boxOf(collection, 0).needs.insert(intrinsic); }

std::string StaticTypes::nameOf(const Type& type, int depth) {
  constexpr int deepest = 12;
  const Type present = type.without(Kind::Null);
  if (depth > deepest) {
    refuse(program_.place, "this would need a type that contains itself, which only a class can be in Emojicode");
  }
  if (present.kinds.size() > 1) {
    if (program_.target.native) {
      refuse(program_.place, "this may be {}, and upstream Emojicode crashes on such values, or frees them too early",
             types::kindsText(present.kinds));
    }
    return "⚪";
  }
  std::string name = type.has(Kind::Null) ? "🍬" : "";
  switch (present.empty() ? Kind::Integer : present.kinds.first()) {
  case Kind::Bool: return name + "👌";
  case Kind::Real: return name + "💯";
  case Kind::String: return name + "🔡";
  case Kind::Array:
  case Kind::Map: return name + (isBoxed(present) ? boxOf(present, depth).name : plainNameOf(present, depth));
  case Kind::Object: return name + commonClass(program_, present)->name;
  case Kind::Function: {
    const Function& function = *program_.site(present.origins.front()).function;
    name += "🍇";
    for (const Variable* parameter : function.parameters) {
      name += (name.ends_with("🍇") ? "" : " ") + nameOf(parameter->type, depth + 1);
    }
    const auto differs = [&](Type::Origin one) {
      return program_.site(one).function->parameters.size() != function.parameters.size();
    };
    if (std::ranges::any_of(present.origins, differs)) {
      refuse(program_.place, "functions with different numbers of parameters have no common type in Emojicode");
    }
    return name + (function.result.without(Kind::Null).empty() ? "" : " ➡️ " + nameOf(function.result, depth + 1)) +
           "🍉";
  }
  default: return name + "🔢";
  }
}

std::vector<std::string> StaticTypes::boxes() const {
  std::vector<std::string> texts;
  for (const auto& [plain, box] : boxes_) {
    std::string text = fmt::format(
        "💭 A {} that is shared, not copied.\n🐇 {} 🍇\n  🖍🆕 items {}\n  🆕 🍼 items {} 🍇🍉\n",
        box.isDictionary ? "dictionary" : "list", box.name, plain, plain);
    const std::string optional = box.element.starts_with("🍬") || box.element == "⚪" ? box.element : "🍬" + box.element;
    for (const auto& [serves, onList, onDictionary] : methods) {
      if (std::ranges::find_first_of(serves, box.needs) != serves.end()) {
        const std::string_view method = box.isDictionary ? onDictionary : onList;
        const std::string lines = replaceAll(method, {{"🍇 ", "🍇\n    "}, {" 🍉", "\n  🍉"}});
        text += fmt::format("  {}\n", fill(lines, {box.element, optional}));
      }
    }
    texts.push_back(text + "🍉");
  }
  return texts;
}

} // namespace polyexpr::dialects::emojicode
