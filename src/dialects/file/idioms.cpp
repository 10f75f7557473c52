#include "dialects/file/parts.h"

#include "base/text/unicode.h"
#include "dialects/file/translate/passes.h"

#include <fmt/format.h>

namespace polyexpr::dialects::file {
namespace {

using ir::Form;
using ir::Kind;
using ir::Op;
using library::Intrinsic;
using translate::Template;

std::optional<std::string> quoted(std::string_view text, const Description& description) {
  const std::string& mark = description.quote;
  const std::string& escape = description.escape;
  const bool hasControls = !escape.empty() && escape != mark;
  // A carriage return would be read as a line end.
  if (mark.empty() || (!hasControls && text.find('\r') != std::string_view::npos) ||
      (escape.empty() && text.find(mark) != std::string_view::npos)) {
    return std::nullopt;
  }
  if (!hasControls) {
    return translate::quoteWith(mark, text, {{mark, escape + mark}});
  }
  return translate::quoteWith(mark, text,
                              {{mark, escape + mark},
                               {escape, escape + escape},
                               {"\n", escape + "n"},
                               {"\r", escape + "r"},
                               {"\t", escape + "t"}});
}

std::vector<Template> templates(const Description& description, const ir::OperatorTable& table) {
  std::vector<Template> all;
  const auto addBinary = [&](Intrinsic intrinsic, std::string_view left, Op op, std::string_view right,
                             ir::KindSet operand, ir::EnumSet<Template::Trait> traits = {}) {
    if (const ir::Operator* entry = table.find(op, Form::Binary)) {
      all.push_back({intrinsic, fmt::format("{} {} {}", left, entry->spelling, right), operand, traits, op});
    }
  };
  if (table.find(Op::Power, Form::Binary) != nullptr) {
    all.push_back({Intrinsic::Power, "", ir::numberKinds, {}, Op::Power});
  }
  for (const Function& function : description.functions) {
    all.push_back({function.meaning->intrinsic, callPattern(function, description), ir::numberKinds});
  }
  addBinary(Intrinsic::SquareRoot, "%0", Op::Power, "0.5", ir::numberKinds);
  addBinary(Intrinsic::ToReal, "%0", Op::Multiply, "1.0", ir::numberKinds);
  addBinary(Intrinsic::ToReal, "%0", Op::Divide, "1.0", ir::numberKinds);
  addBinary(Intrinsic::ToReal, "%0", Op::Add, "0.0", ir::numberKinds);
  addBinary(Intrinsic::ToReal, "%0", Op::Subtract, "0.0", ir::numberKinds);
  addBinary(Intrinsic::Contains, "%1", Op::In, "%0", Kind::String, Template::Trait::Reorders);
  if (!description.quote.empty()) {
    addBinary(Intrinsic::NumberText, description.quote + description.quote, Op::Concatenate, "%0",
              ir::numberKinds | Kind::String);
  }
  if (table.findUnary(Op::Size) != nullptr) {
    all.push_back({Intrinsic::ByteCount, "", Kind::String, {}, Op::Size});
  }
  return all;
}

/// For a whole expression on the right, which may have an operator that is looser than the assignment.
std::string declarePattern(const ir::Operator& assignment, const ir::OperatorTable& table) {
  const bool isLoosest = std::ranges::none_of(table.all(), [&](const ir::Operator& other) {
    return assignment.form == Form::Assignment && other.form != Form::Statement &&
           ir::needsBrackets(assignment, other, ir::Side::Right);
  });
  return fmt::format("$0 {} {}$1{}", assignment.spelling, isLoosest ? "" : table.openGroup(),
                     isLoosest ? "" : table.closeGroup());
}

} // namespace

translate::Idioms makeIdioms(const Description& description, const ir::OperatorTable& table, Texts& texts) {
  const Pair& brackets = description.brackets.front();
  const std::string end = description.separator.empty() ? "" : spacedBefore(description.separator, description);
  const auto unlessSpaced = [](const std::string& token, const std::string& spaced) {
    return token == spaced ? token + " " : "";
  };
  const std::string comma = description.hasCalls() ? description.comma : "";
  std::string names;
  for (const Function& function : description.functions) {
    names += function.name + " ";
  }

  translate::Idioms idioms;
  idioms.spacing = {.noneBefore =
                        texts.keep(unlessSpaced(brackets.close, std::string(table.closeGroup())) +
                                   unlessSpaced(description.separator, end) +
                                   (comma.empty() ? "" : unlessSpaced(comma, spacedBefore(comma, description)))),
                    .noneAfter = texts.keep(unlessSpaced(brackets.open, std::string(table.openGroup()))),
                    .after = texts.keep(comma),
                    .around = "",
                    .operandWords = texts.keep(fmt::format("{}", fmt::join(description.tokens, " ")))};
  const ir::Operator* assignment = assignmentOf(table);
  idioms.declare = assignment != nullptr && !end.empty() ? texts.keep(declarePattern(*assignment, table) + end) : "";
  idioms.assign = assignment != nullptr ? texts.keep(fmt::format("$0 {} $1", assignment->spelling)) : "";
  idioms.evaluate = texts.keep("$0" + end);
  idioms.print = texts.keep(printPattern(description) + end);
  idioms.declareUnset = idioms.openIf = idioms.openWhile = idioms.openFunction = idioms.list = "";
  idioms.call =
      description.hasCalls() ? texts.keep(fmt::format("%0{}$1{}", table.openGroup(), table.closeGroup())) : "";
  idioms.separator = texts.keep(description.comma + " ");
  idioms.passes = {
      {"formula", translate::Stage::Lowering, lowerToFormula},
      {"finish-formula", translate::Stage::Finish,
       translate::changing([&description](translate::Program& program) { finishFormula(program, description); })}};
  idioms.quote = [&description](std::string_view text) { return quoted(text, description); };
  idioms.unwritableStrings = description.quote.empty()    ? "a string"
                             : description.escape.empty() ? "a string with its quote mark or a carriage return"
                                                          : "a string with a carriage return";
  idioms.lineComments.assign(description.lineComments.begin(), description.lineComments.end());
  idioms.openComment = description.blockComment.open;
  idioms.closeComment = description.blockComment.close;
  idioms.reservedNames = texts.keep(names);
  idioms.templates = templates(description, table);
  idioms.helpers = {"dialects/file/helpers/common.ot", description.dividesExactly
                                                           ? "dialects/file/helpers/one_number_type.ot"
                                                           : "dialects/file/helpers/two_number_types.ot"};
  if (description.truthiness == types::Truthiness::NonZero) {
    idioms.helpers.emplace_back("dialects/file/helpers/nonzero_truth.ot");
  }
  idioms.upstream = {.operations = {{Op::Power, Kind::Real, translate::Trust::WithSafeLiteral}},
                     .givesNotANumber = true};
  return idioms;
}

std::string printPattern(const Description& description) {
  const Print& print = description.print;
  const std::size_t slot = print.pattern.find("$0");
  const std::string before = print.pattern.substr(0, slot);
  const std::string after = print.pattern.substr(slot + 2);
  const bool needsSpaceBefore =
      !before.empty() && !before.ends_with(' ') && spacedAfter(print.before.back(), description) != print.before.back();
  const bool needsSpaceAfter = !after.empty() && !after.starts_with(' ') &&
                               spacedBefore(print.after.front(), description) != print.after.front();
  return fmt::format("{}{}$0{}{}", before, needsSpaceBefore ? " " : "", needsSpaceAfter ? " " : "", after);
}

} // namespace polyexpr::dialects::file
