#include "dialects/bleach/bleach.h"

#include "dialects/bleach/translate/passes.h"
#include "translate/target/templates.h"

namespace polyexpr::dialects::bleach {
namespace {

using ir::Kind;
using ir::Op;
using library::Intrinsic;
using library::Template;

constexpr std::string_view dictionaryClass = R"(class DictionaryEntry {
    method init(key, value, rank, weight) {
        self.key = key;
        self.value = value;
        self.rank = rank;
        self.weight = weight;
        self.place = -1;
        self.left = nil;
        self.right = nil;
    }
}

// A search tree, with the heavier entries above. An entry that is removed has no place in the list.
class Dictionary {
    method init() {
        self.root = nil;
        self.latest = nil;
        self.entries = [];
        self.size = 0;
    }

    method find(key) {
        let rank = $0;
        let entry = self.latest;
        if (!entry or entry.rank != rank) {
            entry = self.root;
            while (entry and entry.rank != rank) {
                entry = rank < entry.rank ? entry.left : entry.right;
            }
            self.latest = entry;
        }
        return entry;
    }

    method has(key) {
        let entry = self.find(key);
        return entry != nil and entry.place >= 0;
    }

    method get(key) {
        return self.entries.getAt(self.find(key).place).value;
    }

    method getOrNil(key) {
        let entry = self.find(key);
        return entry ? entry.value : nil;
    }

    method insert(tree, entry) {
        if (!tree) {
            return entry;
        }
        if (entry.rank < tree.rank) {
            tree.left = self.insert(tree.left, entry);
        } else {
            tree.right = self.insert(tree.right, entry);
        }
        if (entry.weight <= tree.weight) {
            return tree;
        }
        if (entry.rank < tree.rank) {
            tree.left = entry.right;
            entry.right = tree;
        } else {
            tree.right = entry.left;
            entry.left = tree;
        }
        return entry;
    }

    method set(key, value) {
        let entry = self.find(key);
        if (!entry) {
            let weight = (self.entries.size() + 1) * 2654435761 % 4294967296;
            entry = DictionaryEntry(key, value, $0, weight);
            self.root = self.insert(self.root, entry);
        }
        if (entry.place < 0) {
            entry.place = self.entries.size();
            self.entries.append(entry);
            self.size = self.size + 1;
        }
        entry.value = value;
    }

    method keys() {
        let keys = [];
        for (let place = 0; place < self.entries.size(); place = place + 1) {
            if (self.entries.getAt(place).place == place) {
                keys.append(self.entries.getAt(place).key);
            }
        }
        return keys;
    }

    method remove(key) {
        let entry = self.find(key);
        entry.place = -1;
        entry.value = nil;
        self.size = self.size - 1;
        if (self.entries.size() > 4 * self.size + 8) {
            let smaller = Dictionary();
            let keys = self.keys();
            for (let index = 0; index < keys.size(); index = index + 1) {
                smaller.set(keys.getAt(index), self.get(keys.getAt(index)));
            }
            self.root = smaller.root;
            self.latest = nil;
            self.entries = smaller.entries;
        }
    }
})";

std::vector<Template> makeTemplates() {
  constexpr ir::KindSet joinable = ir::numberKinds | ir::KindSet{Kind::String, Kind::Object};
  return translate::withLibrary(
      {
          {Intrinsic::JoinLists, "", Kind::Array, {}, Op::Add},
          {Intrinsic::CopyList, "%0 + []", Kind::Array, {}, Op::Add},
          {Intrinsic::Fill, "%0.fill($2, $1)", Kind::Array, Template::Trait::Reorders},
          {Intrinsic::Count, "%0.size", Kind::Map},
          {Intrinsic::Keys, "%0.keys()", Kind::Map},
          {Intrinsic::HasKey, "%0.has($1)", Kind::Map},
          {Intrinsic::EntryOrNull, "%0.getOrNil($1)", Kind::Map},
          {Intrinsic::EntryAt, "%0.get($1)", Kind::Map},
          {Intrinsic::SetEntry, "%0.set($1, $2)", Kind::Map},
          {Intrinsic::RemoveEntry, "%0.remove($1)", Kind::Map},
          {Intrinsic::NumberText, "\"\" + %0", joinable, {}, Op::Add},
          {Intrinsic::IsString, "%0 + \"\" == %0", joinable, {}, Op::Equal},
          {Intrinsic::IsList,
           "%0 + %0 != %0 + %0",
           ir::numberKinds | ir::KindSet{Kind::String, Kind::Array},
           {},
           Op::NotEqual},
          {Intrinsic::IsInstance, R"(("" + %0).substr(0, 0) == "<")", joinable - Kind::String, {}, Op::Equal},
          {Intrinsic::IsBool, "%0 == true or %0 == false", ir::anyKind, {}, Op::Or},
          {Intrinsic::Absolute, "std::math::abs($0)"},
          {Intrinsic::FloorToInteger, "std::math::floor($0)"},
          {Intrinsic::CeilingToInteger, "std::math::ceil($0)"},
          {Intrinsic::SquareRoot, "std::math::sqrt($0)"},
          {Intrinsic::LogarithmToBase, "std::math::log($0, $1)"},
          {Intrinsic::LastInclusive, "%0.substr($1, $2)"},
          {Intrinsic::LeadingReal, "std::utils::strToNum($0)"},
          {Intrinsic::SignedByte, "std::utils::ord($0)"},
      },
      catalog(), translate::dottedCall);
}

} // namespace

std::span<const Template> templates() {
  static const auto& all = lasting<std::vector<Template>>(makeTemplates());
  return all;
}

const translate::Idioms& idioms() {
  using translate::Trust;
  static const auto& description = lasting<translate::Idioms>(translate::Idioms{
      .reservedNames = "Dictionary DictionaryEntry",
      .passes = {{"serial-numbers", translate::Stage::Collections, numberInstances, translate::Pass::Types::Needed,
                  translate::Tag::New}},
      .dictionaryClass = dictionaryClass,
      .mixedKeyRank = R"(key == true ? "t" : key == false ? "f" : key + "" == key ? "s" + key : "n" + key)",
      .helpers = {"dialects/bleach/helpers.ot"},
      .upstream =
          {.operations = {{{Op::Divide, Op::Remainder}, Kind::Real, Trust::WithSafeLiteral},
                          {ir::equalityOps, {Kind::Array, Kind::Map, Kind::Object, Kind::Function}, Trust::Never}},
           .hasNegativeZero = true,
           .givesNotANumber = true},
  });
  return description;
}

} // namespace polyexpr::dialects::bleach
