#include "translate/target/templates.h"

#include "translate/intrinsics.h"

namespace polyexpr::translate {

const Template* templateOf(const Language& target, Intrinsic intrinsic, KindSet operand, bool isAscii) {
  return library::findTemplate(target.templates, intrinsic, operand, target.native, isAscii);
}

std::vector<Template> withLibrary(std::vector<Template> own, const library::Catalog& library,
                                  std::string (*pattern)(const library::Function& row)) {
  std::vector<Template> all = own;
  for (const library::Function& row : library.all()) {
    const KindSet operand = row.parameters.empty() ? ir::anyKind : row.parameters.front();
    const auto replaces = [&](const Template& one) {
      return one.intrinsic == row.intrinsic && !(one.operand & operand).empty();
    };
    if (traitsOf(row.intrinsic).intrinsic != Intrinsic::None && std::ranges::none_of(own, replaces)) {
      all.push_back({row.intrinsic, pattern(row), operand});
    }
  }
  return all;
}

std::string dottedCall(const library::Function& row) {
  std::string call = row.hasReceiver ? "%0." : row.owner.empty() ? "" : fmt::format("{}.", row.owner);
  call += row.name;
  const std::size_t first = row.hasReceiver ? 1 : 0;
  std::string arguments;
  for (std::size_t position = first; position < row.parameters.size(); ++position) {
    arguments += fmt::format("{}${}", position == first ? "" : ", ", position);
  }
  return row.isConstant() ? call : fmt::format("{}({})", call, arguments);
}

} // namespace polyexpr::translate
