// In ObjectTalk an entry of a Dict hides the method of its name, so `counts.size()` fails once "size" has been counted.

#include "dialects/objecttalk/objecttalk.h"

#include "text/lasting.h"
#include "text/unicode.h"
#include "translate/passes.h"
#include "translate/walk.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace translate;

struct Bypass {
  std::string_view method;
  Spelling spelling;
};

const std::vector<Bypass>& bypasses() {
  static const auto& all = lasting<std::vector<Bypass>>(std::vector<Bypass>{
      {"size", {Intrinsic::Count, R"(Dict.get("size")($0))"}},
      {"contains", {Intrinsic::HasKey, R"(Dict.get("contains")($0, $1))"}},
      {"erase", {Intrinsic::RemoveEntry, R"(Dict.get("erase")($0, $1))"}},
      {"keys", {Intrinsic::Keys, R"(Dict.get("keys")($0))"}},
      {"clear", {Intrinsic::Clear, R"(Dict.get("clear")($0))"}},
  });
  return all;
}

bool mayHaveKey(Program& program, const types::Type& dictionaries, std::string_view key) {
  return std::ranges::any_of(dictionaries.only(Kind::Map).origins, [&](types::Type::Origin origin) {
    const Site& site = program.site(origin);
    return site.fields.contains(key) || (!site.underAnyKey.empty() && site.keys.has(Kind::String));
  });
}

/// An index and a test of the type have no other spelling.
void requireOrdinaryKeys(Program& program, const Term& literal) {
  for (const std::string_view key : {"__index__", "isKindOf"}) {
    const auto hasIt = [&](const Site& site) { return site.fields.contains(key) || !site.underAnyKey.empty(); };
    if (literal.name.find(key) != std::string::npos && std::ranges::any_of(program.sites, hasIt)) {
      refuse(literal.span, "{} may become a key, and would then hide a method of an ObjectTalk Dict", quote(key));
    }
  }
}

bool bypassEntries(Program& program) {
  return rewrite(program, [&](Term& term, const Where&) -> Term* {
    if (term.is(Tag::String)) {
      requireOrdinaryKeys(program, term);
    }
    const auto bypass =
        std::ranges::find(bypasses(), term.intrinsic, [](const Bypass& one) { return one.spelling.intrinsic; });
    if (bypass == bypasses().end() || term.spelling == &bypass->spelling ||
        !mayHaveKey(program, term[0].type, bypass->method) || (term.is(Intrinsic::Keys) && program.target.native)) {
      return nullptr;
    }
    if (term[0].type.has(Kind::Array)) {
      return callHelper(program, term.is(Intrinsic::Count) ? "count_apart" : "clear_apart", term.parts);
    }
    term.spelling = &bypass->spelling;
    return &term;
  });
}

} // namespace

std::vector<Pass> passes() {
  return {{"hidden-methods", Stage::Lowering, bypassEntries, Pass::Types::Needed, Tag::Intrinsic}};
}

} // namespace polyexpr::dialects::objecttalk
