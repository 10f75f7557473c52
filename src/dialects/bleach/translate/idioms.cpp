#include "dialects/bleach/bleach.h"

#include "translate/target/templates.h"

namespace polyexpr::dialects::bleach {
namespace {

using ir::Kind;
using ir::Op;
using library::Intrinsic;
using library::Template;

constexpr std::string_view dictionaryClass = R"(class Dictionary {
    method init() {
        self.keys = [];
        self.values = [];
    }

    method find(key) {
        for (let index = 0; index < self.keys.size(); index = index + 1) {
            if (self.keys.getAt(index) == key) {
                return index;
            }
        }
        return -1;
    }

    method get(key) {
        return self.values.getAt(self.find(key));
    }

    method set(key, value) {
        if (self.find(key) < 0) {
            self.keys.append(key);
            self.values.append(value);
        }
        self.values.setAt(self.find(key), value);
    }

    method remove(key) {
        for (let index = self.find(key) + 1; index < self.keys.size(); index = index + 1) {
            self.keys.setAt(index - 1, self.keys.getAt(index));
            self.values.setAt(index - 1, self.values.getAt(index));
        }
        self.keys.pop();
        self.values.pop();
    }
})";

std::vector<Template> makeTemplates() {
  constexpr ir::KindSet joinable = ir::numberKinds | ir::KindSet{Kind::String, Kind::Object};
  return translate::withLibrary(
      {
          {Intrinsic::JoinLists, "", Kind::Array, {}, Op::Add},
          {Intrinsic::CopyList, "%0 + []", Kind::Array, {}, Op::Add},
          {Intrinsic::Fill, "%0.fill($2, $1)", Kind::Array, Template::Trait::Reorders},
          {Intrinsic::Count, "%0.keys.size()", Kind::Map},
          {Intrinsic::Keys, "%0.keys + []", Kind::Map, {}, Op::Add},
          {Intrinsic::HasKey, "%0.find($1) >= 0", Kind::Map, {}, Op::GreaterEqual},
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
      .reservedNames = "Dictionary",
      .dictionaryClass = dictionaryClass,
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
