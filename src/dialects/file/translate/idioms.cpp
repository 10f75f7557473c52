#include "dialects/file/parts.h"

#include "base/text/unicode.h"
#include "dialects/file/translate/passes.h"
#include "translate/read/reader.h"

namespace polyexpr::dialects::file {
namespace {

using ir::Form;
using ir::Kind;
using ir::Op;
using library::Intrinsic;
using library::Template;

void addFunctionTemplates(const Function& function, const Description& description, std::vector<Template>& all) {
  const FunctionMeaning& meaning = *function.meaning;
  const std::string_view word = meaning.word;
  const Declaration* type = description.declaration(function.type);
  const auto add = [&](Intrinsic intrinsic, int count, ir::KindSet operand) {
    if (function.takes(static_cast<std::size_t>(count))) {
      all.push_back({intrinsic, callPattern(function, count, description), operand});
    }
  };
  if (type != nullptr && type->width != 0 && type->width != description.rules.width) {
    return;
  }
  // These make reals of their arguments.
  const ir::KindSet unconverted = description.rules.hasOneNumberType() ? ir::numberKinds : Kind::Real;
  if (word.ends_with("min") || word.ends_with("max")) {
    add(word.ends_with("min") ? Intrinsic::LesserOf : Intrinsic::GreaterOf, 2,
        meaning.takesNumbers ? unconverted : ir::numberKinds);
  } else if (word == "fabs") {
    add(Intrinsic::Absolute, 1, unconverted);
  } else if (meaning.intrinsic != Intrinsic::None) {
    add(meaning.intrinsic, meaning.least, type != nullptr ? *type->kind : ir::numberKinds);
  }
  if (word == "atan") {
    add(Intrinsic::Angle, 2, ir::numberKinds);
  }
  if ((word == "log" || word == "log10") && function.takes(2)) {
    all.push_back({Intrinsic::LogarithmToBase, layout::fill(callPattern(function, 2, description), {"$1", "$0"}),
                   ir::numberKinds, Template::Trait::Reorders});
  }
}

std::map<std::string_view, translate::Idioms::Rule> rulesForHelpers(const Description& description,
                                                                    const ir::OperatorTable& table) {
  const Rules& rules = description.rules;
  return {{"zero is false", rules.truthiness == types::Truthiness::NonZero},
          {"text has truth", rules.textHasTruth},
          {"may read text", rules.counted.has(Kind::String) || description.isPartial},
          {"counts bools", rules.counted.has(Kind::Bool)},
          {"counts null", rules.counted.has(Kind::Null)},
          {"has integers", !rules.hasOneNumberType()},
          {"identifies values", rules.identifiesValues},
          {"zero power fails", rules.zeroPowerFails},
          {"cuts bits", rules.realBits == Rules::RealBits::Cut},
          {"shifts back", rules.shiftsBack},
          {"shifts signs in", table.find(Op::ShiftRight, Form::Binary) != nullptr},
          {"width", rules.width}};
}

} // namespace

std::vector<Template> makeTemplates(const Description& description, const ir::OperatorTable& table) {
  std::vector<Template> all;
  const auto addBinary = [&](Intrinsic intrinsic, std::string_view left, Op op, std::string_view right,
                             ir::KindSet operand, ir::EnumSet<Template::Trait> traits = {}) {
    if (const ir::Operator* entry = table.find(op, Form::Binary)) {
      all.push_back({intrinsic, fmt::format("{} {} {}", left, entry->spelling, right), operand, traits, op});
    }
  };
  const auto addOperator = [&](Intrinsic intrinsic, Op op, ir::KindSet operand) {
    if (table.find(op, Form::Binary) != nullptr || table.findUnary(op) != nullptr) {
      all.push_back({intrinsic, "", operand, {}, op});
    }
  };
  addOperator(Intrinsic::Power, Op::Power, ir::numberKinds);
  addOperator(Intrinsic::ToInteger, Op::ToInteger, ir::numberKinds);
  addOperator(Intrinsic::ToReal, Op::ToReal, ir::numberKinds);
  addOperator(Intrinsic::ByteCount, Op::Size, Kind::String);
  for (const Function& function : description.functions) {
    addFunctionTemplates(function, description, all);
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
  return all;
}

translate::Idioms makeIdioms(const Description& description, const ir::OperatorTable& table, Texts& texts) {
  using translate::Program;
  using translate::Stage;
  std::string names;
  for (const Function& function : description.functions) {
    names += function.name.substr(0, function.name.find('.')) + " ";
  }
  const std::string_view printer =
      description.print.before.empty() ? "" : std::string_view(description.print.before.front());
  const auto repertoire = std::make_shared<const Repertoire>(description, table);

  translate::Idioms idioms;
  idioms.passes = {
      {"restore-logic", Stage::Folding, restoreLogic, translate::Pass::Types::Needed, translate::Tag::Conditional},
      {"formula", Stage::Lowering, [repertoire](Program& program) { return lowerToFormula(program, *repertoire); }},
      {"finish-formula", Stage::Finish, translate::changing([repertoire](Program& program) {
         polishFormula(program, *repertoire);
         finishFormula(program, repertoire->description);
         widenLiterals(program, repertoire->description);
       })}};
  idioms.makeReader = [&description](Program& program, const translate::Original& original) {
    return makeReader(program, original, description);
  };
  idioms.reservedNames = texts.keep(names.append(printer.substr(0, printer.find('.'))));
  idioms.leavesOrderOpen = description.rules.leavesOrderOpen;
  idioms.canChoose = repertoire->canChoose();
  idioms.helpers = {"dialects/file/helpers/operators.ot", "dialects/file/helpers/functions.ot"};
  idioms.rules = rulesForHelpers(description, table);
  if (!description.rules.native.isStated) {
    idioms.upstream = {.operations = {{Op::Power, Kind::Real, translate::Trust::WithSafeLiteral}},
                       .givesNotANumber = true};
  }
  return idioms;
}

} // namespace polyexpr::dialects::file
