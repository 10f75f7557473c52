// In ObjectTalk an entry of a Dict hides the method of its name, so `counts.size()` fails once "size" has been counted.

#include "dialects/objecttalk/translate/passes.h"
#include "dialects/objecttalk/objecttalk.h"

#include "base/text/lasting.h"
#include "translate/passes.h"
#include "translate/proofs/spelling.h"
#include "translate/walk.h"

#include <fmt/format.h>

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace translate;

struct Bypass {
  std::string_view method;
  Template direct;
  bool isWord = true; // otherwise a computed key is taken to differ, unless it can come from outside or from a literal
};

/// A later row for the same intrinsic serves where the earlier one may be hidden too.
const std::vector<Bypass>& bypasses() {
  const auto test = [](Intrinsic intrinsic, std::string_view type) {
    return Bypass{"isKindOf", {intrinsic, fmt::format(R"(Object().get("isKindOf")($0, "{}"))", type)}, false};
  };
  static const auto& all = lasting<std::vector<Bypass>>(std::vector<Bypass>{
      {"size", {Intrinsic::Count, R"(Dict.get("size")($0))"}},
      {"contains", {Intrinsic::HasKey, "%1 in %0", ir::anyKind, Template::Trait::Reorders, Op::In}},
      {"__contains__", {Intrinsic::HasKey, R"(Dict.get("contains")($0, $1))"}, false},
      {"erase", {Intrinsic::RemoveEntry, R"(Dict.get("erase")($0, $1))"}},
      {"keys", {Intrinsic::Keys, R"(Dict.get("keys")($0))"}},
      {"clear", {Intrinsic::Clear, R"(Dict.get("clear")($0))"}},
      {"__index__", {Intrinsic::EntryAt, R"(Dict.get("__index__")($0, $1).__deref__())"}, false},
      {"__index__", {Intrinsic::SetEntry, R"(Dict.get("set")($0, $1, $2))"}, false},
      test(Intrinsic::IsBool, "Boolean"),
      test(Intrinsic::IsInteger, "Integer"),
      test(Intrinsic::IsReal, "Real"),
      test(Intrinsic::IsString, "String"),
      test(Intrinsic::IsList, "Array"),
      test(Intrinsic::IsDictionary, "Dict"),
  });
  return all;
}

bool bypassEntries(Program& program) {
  std::string literals;
  visit(program, [&](const Node& node, const Where&) { literals += node.is(Tag::String) ? node.name : ""; });
  const Spelling spelling(program);
  std::vector<bool> mayBeComputed;
  for (const Bypass& bypass : bypasses()) {
    mayBeComputed.push_back(bypass.isWord
                                ? spelling.mayArise(bypass.method)
                                : program.hasOutsideText || literals.find(bypass.method) != std::string::npos);
  }
  return rewrite(program, [&](Node& node, const Where&) -> Node* {
    const Intrinsic intrinsic = node.targetTemplate != nullptr ? node.targetTemplate->intrinsic : node.intrinsic;
    const auto taken =
        std::ranges::find(bypasses(), node.targetTemplate, [](const Bypass& one) { return &one.direct; });
    const auto bypass = std::ranges::find(taken == bypasses().end() ? bypasses().begin() : taken + 1, bypasses().end(),
                                          intrinsic, [](const Bypass& one) { return one.direct.intrinsic; });
    if (bypass == bypasses().end() || (node.is(Intrinsic::Keys) && program.target.native)) {
      return nullptr;
    }
    const auto mayHide = [&](types::Type::Origin origin) {
      const AllocationSite& site = program.site(origin);
      return site.fields.contains(bypass->method) ||
             (!site.underAnyKey.empty() && site.keys.has(Kind::String) && mayBeComputed[bypass - bypasses().begin()]);
    };
    if (std::ranges::none_of(node[0].type.only(Kind::Map).origins, mayHide)) {
      return nullptr;
    }
    if (node.isAny({Intrinsic::Count, Intrinsic::Clear}) && node[0].type.has(Kind::Array)) {
      return callHelper(program, node.is(Intrinsic::Count) ? "count_apart" : "clear_apart", node.parts);
    }
    node.targetTemplate = &bypass->direct;
    return &node;
  });
}

bool endsInFailure(const Node& statement) {
  const bool hasLastPart = statement.is(Tag::Block) || statement.is(Tag::Try) || statement.is(Tag::Evaluate) ||
                           (statement.is(Tag::If) && statement.parts.size() % 2 == 1);
  return statement.is(Tag::Fail) || (hasLastPart && !statement.parts.empty() && endsInFailure(*statement.parts.back()));
}

/// Upstream crashes on a `throw` that is a function's last instruction.
bool followLastThrows(Program& program) {
  if (!program.target.native) {
    return false;
  }
  for (Function* function : functionsOf(program)) {
    if (endsInFailure(*function->body)) {
      function->body->parts.push_back(program.give(program.null()));
    }
  }
  return true;
}

} // namespace

std::vector<Pass> passes() {
  // A test gets its template only when lowering ends.
  return {{"unhidden-methods", Stage::Checks, ruleOutHiddenMethods, Pass::Types::Needed, Tag::Dictionary},
          {"operand-checks", Stage::Checks, checkOperands, Pass::Types::Needed, Tag::Try},
          {"kind-checks", Stage::Errors, checkKinds, Pass::Types::Needed, Tag::Try},
          {"unwind", Stage::Errors, changing(unwindByHand), Pass::Types::Needed, Tag::Try},
          {"hidden-methods", Stage::Lowering, bypassEntries, Pass::Types::Needed, Tag::Intrinsic},
          {"hidden-methods", Stage::Statements, bypassEntries, Pass::Types::Needed, Tag::Test},
          {"last-throw", Stage::Names, followLastThrows, Pass::Types::Kept, Tag::Fail}};
}

} // namespace polyexpr::dialects::objecttalk
