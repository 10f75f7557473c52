#include "dialects/file/parts.h"

#include "dialects/file/translate/passes.h"

namespace polyexpr::dialects::file {

using ir::Form;
using ir::Kind;
using ir::Op;
using library::Intrinsic;
using library::Template;

std::vector<Template> makeTemplates(const Description& description, const ir::OperatorTable& table) {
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

translate::Idioms makeIdioms(const Description& description, Texts& texts) {
  std::string names;
  for (const Function& function : description.functions) {
    names += function.name + " ";
  }

  translate::Idioms idioms;
  idioms.passes = {
      {"formula", translate::Stage::Lowering, lowerToFormula},
      {"finish-formula", translate::Stage::Finish,
       translate::changing([&description](translate::Program& program) { finishFormula(program, description); })}};
  idioms.reservedNames = texts.keep(names);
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

} // namespace polyexpr::dialects::file
