#include "dialects/melon/library_warnings.h"

#include "base/text/suggest.h"
#include "dialects/melon/functions.h"
#include "runtime/library/format.h"

namespace polyexpr::dialects::melon {
namespace {

using ir::Node;
using ir::NodeKind;
using parse::Deviation;

constexpr Deviation brokenMath{"broken-math", "upstream's 'math.pow' and 'math.atan2' always fail"};
constexpr Deviation changedArgument{
    "changed-argument", "upstream changes the case of the argument itself, and of every short string that equals it",
    true};
constexpr Deviation lossySplit{
    "lossy-split",
    "upstream's 'split' loses a text that is no longer than the separator, and misses or drops a partial match"};
constexpr Deviation roughExponent{
    "rough-exponent", "upstream writes this number with an estimated exponent, such as 10e11 for 1e12, or e-308 for 0"};

void warnOfFormat(std::string_view pattern, std::span<Node* const> values, lower::Lowering& lowering) {
  std::size_t next = 0;
  for (const library::Directive& directive : library::directivesOf(pattern)) {
    next += directive.stars;
    if (next < values.size() && values[next]->is(NodeKind::Real)) {
      const double size = toDouble(lowering.tree.numberOf(*values[next]));
      const bool isFixed = directive.conversion == 'f' || directive.conversion == 'F';
      if (isFixed ? size > 1e9 : hasRoughExponent(size)) {
        lowering.deviations.applies(roughExponent, values[next]->span);
      }
    }
    next += directive.conversion == '%' ? 0 : 1;
  }
}

} // namespace

void warnOfLibrary(const Node& call, lower::Lowering& lowering) {
  const std::string callee = lowering.textOf(call[0]);
  const std::span<Node* const> arguments = call.children.subspan(1);
  const auto isLiteral = [&](std::size_t position) { return arguments[position]->is(NodeKind::String); };
  if (isAmong(callee, "math.pow math.atan2")) {
    lowering.deviations.applies(brokenMath, call[0].span);
  } else if (isAmong(callee, "string.toUpper string.toLower string.toCapitalized") && !arguments.empty()) {
    const std::string_view text = lowering.tree.source->text();
    const std::string_view written = lowering.tree.source->text(call[1].span);
    if (!isLiteral(0) || text.find(written) != text.rfind(written)) {
      lowering.deviations.applies(changedArgument, call.span);
    }
  } else if (callee == "string.split" && arguments.size() == 2 && isLiteral(0) && isLiteral(1) &&
             !splitsAlike(call[1].text, call[2].text)) {
    lowering.deviations.applies(lossySplit, call.span);
  } else if (callee == "string.format" && !arguments.empty() && isLiteral(0)) {
    warnOfFormat(call[1].text, arguments.subspan(1), lowering);
  }
}

} // namespace polyexpr::dialects::melon
