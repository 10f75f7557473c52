#include "dialects/objecttalk/objecttalk.h"

#include "dialects/objecttalk/translate/passes.h"
#include "translate/target/templates.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Kind;
using ir::Op;
using library::Intrinsic;
using library::Template;

std::vector<Template> makeTemplates() {
  using enum Template::Trait;
  constexpr ir::KindSet any = ir::anyKind;
  return translate::withLibrary(
      {
          {Intrinsic::Count, "%0.size()"},
          {Intrinsic::ElementAt, "%0[$1]"},
          {Intrinsic::SetElement, "%0[$1] = $2"},
          {Intrinsic::Append, "%0.append($1)"},
          {Intrinsic::Insert, "%0.insert($1, $2)"},
          {Intrinsic::RemoveAt, "%0.erase($1)"},
          {Intrinsic::Fill, "%0.fill($1, $2)"},
          {Intrinsic::CopyList, "%0.clone()"},
          {Intrinsic::JoinLists, "%0.merge($1)"},
          {Intrinsic::UpThrough, "range($0, $1)"},
          {Intrinsic::FirstNumbers, "range($0)"},
          {Intrinsic::StepThrough, "range($0, $1, $2)"},
          {Intrinsic::EntryAt, "%0[$1]"},
          {Intrinsic::SetEntry, "%0[$1] = $2"},
          {Intrinsic::HasKey, "%0.contains($1)"},
          {Intrinsic::RemoveEntry, "%0.erase($1)"},
          {Intrinsic::Keys, "%0.keys()", any, NotUpstream},
          {Intrinsic::ByteCount, "%0.len()", any, OnlyAscii},
          {Intrinsic::ByteSlice, "%0.mid($1, $2)", any, OnlyAscii},
          {Intrinsic::ByteAt, "%0[$1].toCodePoint()", any, OnlyAscii},
          {Intrinsic::FromByte, R"("%c".format($0))", any, NotUpstream},
          {Intrinsic::LetterCount, "%0.len()"},
          {Intrinsic::LetterSlice, "%0.mid($1, $2)"},
          {Intrinsic::Contains, "%0.contains($1)"},
          {Intrinsic::NumberText, "%0.string()"},
          {Intrinsic::FixedText, "%0.toFixed($1)"},
          {Intrinsic::LeadingReal, "%0.real()"},
          // Upstream's real() goes through a 32-bit float, and the text of a real has only some of its digits.
          {Intrinsic::ToReal, "%0.string().real()", any - ir::Kind::Real, OnlyUpstream},
          {Intrinsic::ToReal, "%0.real()", any, NotUpstream},
          {Intrinsic::ToInteger, "%0.integer()"},
          {Intrinsic::Absolute, "%0.abs()"},
          {Intrinsic::SquareRoot, "%0.sqrt()"},
          {Intrinsic::Logarithm, "%0.log()"},
          {Intrinsic::Logarithm10, "%0.log10()"},
          {Intrinsic::IsBool, R"(%0.isKindOf("Boolean"))"},
          {Intrinsic::IsInteger, R"(%0.isKindOf("Integer"))"},
          {Intrinsic::IsReal, R"(%0.isKindOf("Real"))"},
          {Intrinsic::IsString, R"(%0.isKindOf("String"))"},
          {Intrinsic::IsList, R"(%0.isKindOf("Array"))"},
          {Intrinsic::IsDictionary, R"(%0.isKindOf("Dict"))"},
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
      .hasJumps = false,
      .capture = translate::Capture::Copy,
      .reservedNames = "true false null print range cout pi Object Array Dict Boolean Integer Real String",
      .reservedMembers = "boolean get getClass has integer isKindOf json real set string unset unsetAll "
                         "print range cout pi",
      .passes = passes(),
      .makeReader = makeReader,
      .helpers = {"dialects/objecttalk/helpers/operators.ot", "dialects/objecttalk/helpers/library.ot",
                  "dialects/objecttalk/helpers/sorting.ot", "dialects/objecttalk/helpers/checks.ot",
                  "dialects/objecttalk/helpers/format.ot"},
      .upstream = {.operations = {{Op::Power, ir::numberKinds, Trust::Never},
                                  {ir::shiftOps, Kind::Integer, Trust::WithSafeLiteral}},
                   .largestLiteral = INT32_MAX,
                   .widensThroughText = true,
                   .hangsOnConditionalReceiver = true,
                   .givesNotANumber = true,
                   .losesFarCaptures = true,
                   .needsBrackets =
                       [](const ir::Operator& outer, const ir::Operator& inner) {
                         const bool isTight = inner.form == ir::Form::Prefix || inner.form == ir::Form::Suffix;
                         return (outer.form == ir::Form::Prefix && isTight) ||
                                (ir::bitOps.has(outer.op) && inner.op == outer.op);
                       }},
  });
  return description;
}

} // namespace polyexpr::dialects::objecttalk
