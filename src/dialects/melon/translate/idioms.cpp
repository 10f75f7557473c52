#include "dialects/melon/melon.h"

#include "dialects/melon/translate/passes.h"
#include "translate/target/templates.h"

namespace polyexpr::dialects::melon {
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
          {Intrinsic::Count, "", any, {}, Op::Size},
          {Intrinsic::ElementAt, "%0[$1]"},
          {Intrinsic::SetElement, "%0[$1] = $2"},
          {Intrinsic::Append, "%0[] = $1"},
          {Intrinsic::DropLast, "array.delete($0, #%0 - 1)"},
          {Intrinsic::Clear, "array.resize($0, 0)", Kind::Array},
          {Intrinsic::JoinLists, "", any, {}, Op::Concatenate},
          {Intrinsic::CopyList, "%0[:]"},
          {Intrinsic::UpTo, "", any, {}, Op::Concatenate},
          {Intrinsic::RangeBetween, "", any, {}, Op::Concatenate},
          {Intrinsic::EachKey, "$0", any, NotUpstream},
          {Intrinsic::EntryOrNull, "%0[$1]"},
          {Intrinsic::PresentEntry, "%0[$1]"},
          {Intrinsic::SetEntry, "%0[$1] = $2"},
          {Intrinsic::HasKey, "object.hasKey($0, $1)"},
          {Intrinsic::RemoveEntry, "object.removeKey($0, $1)"},
          {Intrinsic::ByteCount, "", any, {}, Op::Size},
          {Intrinsic::LastInclusive, "%0[$1:$2]"},
          {Intrinsic::ByteAt, "string.charCodeAt($0, $1)"},
          {Intrinsic::FromByte, "string.fromCharCodes($0)"},
          {Intrinsic::Lower, "string.toLower($0)", any, {OnlyAscii, NotUpstream}}, // which changes the argument too
          {Intrinsic::Upper, "string.toUpper($0)", any, {OnlyAscii, NotUpstream}},
          {Intrinsic::NumberText, "string.toString($0)"},
          {Intrinsic::FixedText, R"(string.format("%.*f", $1, $0))", any, {Reorders, NotUpstream}},
          {Intrinsic::FindFrom, "string.find($0, $1, $2) ?? -1", any, NotUpstream, Op::Coalesce},
          {Intrinsic::ReadByte, "io.read(io.stdin, 1)"},
          {Intrinsic::ToReal, "number.fromNumber($0)"},
          {Intrinsic::Absolute, "math.abs($0)", Kind::Real},
          {Intrinsic::Power, "", any, {}, Op::Power},
          {Intrinsic::Angle, "math.atan2($0, $1)", any, NotUpstream}, // which passes it only one argument
          {Intrinsic::IsBool, "types.isBool($0)"},
          {Intrinsic::IsInteger, "types.isInteger($0)"},
          {Intrinsic::IsReal, "types.isNumber($0)"},
          {Intrinsic::IsString, "types.isString($0)"},
          {Intrinsic::IsList, "types.isArray($0)"},
          {Intrinsic::IsFunction, "types.isClosure($0)"},
          {Intrinsic::IsDictionary, "types.isObject($0)", any - Kind::Object},
          {Intrinsic::IsInstance, "types.isObject($0)", any - Kind::Map},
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
      .capture = translate::Capture::PerCall,
      .hasPrototypes = true,
      .missingMemberIsNull = true,
      .reservedNames = "array debug io math number object string types",
      .passes = passes(),
      .makeReader = makeReader,
      .helpers = {"dialects/melon/helpers/library.ot", "dialects/melon/helpers/format.ot"},
      .upstream =
          {.operations = {{Op::Power, Kind::Integer, Trust::Never}, // goes through doubles
                          {Op::Remainder, Kind::Real, Trust::Never},
                          {ir::equalityOps, Kind::Array, Trust::Never},
                          {Op::Power, Kind::Real, Trust::WithSafeLiteral},
                          {ir::shiftOps | ir::OpSet{Op::Divide, Op::Remainder}, ir::numberKinds,
                           Trust::WithSafeLiteral}},
           .largestLiteral = INT32_MAX,
           .mostLogicalOperators = 8,
           .logicBreaksOnCalls = true,
           .hangsOnSyntaxErrors = true,
           .givesNotANumber = true,
           .endsStringsAtZero = true,
           .losesBlockVariables = true,
           .breaksDeepHooks = true,
           .needsBrackets =
               [](const ir::Operator& outer,
                  const ir::Operator& inner) { return outer.op == Op::NotEqual && inner.form == ir::Form::Binary; }},
  });
  return description;
}

} // namespace polyexpr::dialects::melon
