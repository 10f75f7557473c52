#include "tools/advice/operands.h"

#include "syntax/layout/formatter.h"
#include "tools/advice/cure.h"

#include <algorithm>

namespace polyexpr::advice {
namespace {

using ir::Node;
using ir::NodeKind;
using ir::Op;
using Shape = MarkedOperand::Shape;

/// An operation in its tree. `a + b + c` fails at its first sign, but its cure is for all of them.
struct Site {
  const Node* node = nullptr;
  std::vector<const Node*> sums; // `node`, and those that add to it, innermost first
  const Node* around = nullptr;  // the parent of the last
};

Site siteOf(Span mark, const ir::Tree& tree) {
  constexpr ir::NodeKinds operations{NodeKind::Unary, NodeKind::Binary, NodeKind::Assign, NodeKind::Step,
                                     NodeKind::Index};
  Site site;
  std::vector<const Node*> path; // parents come first, so this ends as the way down to the node
  ir::walk(*tree.root, [&](const Node& node, const Node* /*parent*/) {
    if (site.node == nullptr && node.span.contains(mark)) {
      path.push_back(&node);
      site.node = node.mark == mark && operations.has(node.kind) ? &node : nullptr;
    }
  });
  for (; site.node != nullptr && !path.empty(); path.pop_back()) {
    site.around = path.back();
    const bool addsToIt =
        site.around->is(NodeKind::Binary) && site.around->op == Op::Add &&
        (site.sums.empty() || (site.around->child(0) == site.sums.back() && !site.sums.back()->has(ir::Flag::Grouped)));
    if (!site.sums.empty() && !addsToIt) {
      break;
    }
    site.sums.push_back(site.around);
  }
  return site;
}

Cure joinByInterpolation(const Site& site, const Scene& scene) {
  const std::string_view quoteMark = scene.dialect.syntax().quoteMark;
  std::string text(quoteMark);
  const auto append = [&](const Node& part) {
    const std::string_view written = scene.source->text(part.span);
    text += part.is(NodeKind::String) || part.is(NodeKind::Interpolation)
                ? std::string(written.substr(quoteMark.size(), written.size() - 2 * quoteMark.size()))
                : fmt::format("{0}{1}{0}", scene.dialect.idioms().interpolationMark, written);
  };
  append((*site.node)[0]);
  for (const Node* sum : site.sums) {
    append((*sum)[1]);
  }
  text += quoteMark;
  return Cure{site.node->mark, "to join them, " + offer(text), {{site.sums.back()->span, text}}};
}

std::optional<Cure> joinByOperator(const Site& site, const ir::Operator& join, const Error& error, const Scene& scene) {
  const ir::OperatorTable& table = scene.dialect.operators();
  const std::span<const translate::Spelling> spellings = scene.dialect.idioms().spellings;
  const auto toText = std::ranges::find(spellings, library::Intrinsic::NumberText, &translate::Spelling::intrinsic);
  const bool areAlike = error.operands[0].shape == error.operands[1].shape;
  if (areAlike ? site.node->op == join.op : toText == spellings.end() || toText->op != Op::None) {
    return std::nullopt;
  }
  const auto side = [&](std::size_t position) {
    const std::string_view written = scene.source->text((*site.node)[position].outer);
    return areAlike || error.operands[position].shape == Shape::String ? std::string(written)
                                                                       : translate::fill(toText->pattern, {written});
  };
  std::string text = fmt::format("{} {} {}", side(0), join.spelling, side(1));
  for (const Node* sum : std::span(site.sums).subspan(1)) {
    text += fmt::format(" {} {}", join.spelling, scene.source->text((*sum)[1].outer));
  }
  const Node& whole = *site.sums.back();
  const ir::Operator* outer = site.around->is(NodeKind::Binary) ? layout::operatorOf(*site.around, table) : nullptr;
  if (outer != nullptr && !whole.has(ir::Flag::Grouped) &&
      ir::needsBrackets(*outer, join, site.around->child(0) == &whole ? ir::Side::Left : ir::Side::Right)) {
    text = grouped(text, table);
  }
  return Cure{
      site.node->mark, fmt::format("{} joins them: {}", shown(join.spelling), offer(text)), {{whole.span, text}}};
}

std::optional<Cure> joining(const Site& site, const Error& error, const Scene& scene) {
  if (!site.node->is(NodeKind::Binary) || (site.node->op != Op::Add && site.node->op != Op::Concatenate)) {
    return std::nullopt;
  }
  const bool hasString = std::ranges::count(error.operands, Shape::String, &MarkedOperand::shape) != 0;
  const bool areLists = std::ranges::count(error.operands, Shape::List, &MarkedOperand::shape) == 2 &&
                        scene.dialect.semantics(false).operands.find(Op::Concatenate, ir::Kind::Array,
                                                                     ir::Kind::Array) != types::Domain::None;
  if (const ir::Operator* join = scene.dialect.operators().find(Op::Concatenate, ir::Form::Binary)) {
    return hasString || areLists ? joinByOperator(site, *join, error, scene) : std::nullopt;
  }
  const bool interpolates = hasString && !scene.dialect.idioms().interpolationMark.empty();
  return interpolates ? std::optional(joinByInterpolation(site, scene)) : std::nullopt;
}

} // namespace

void explainOperands(Error& error, const Scene& scene) {
  const ir::Tree tree = scene.read(scene.source);
  const Site site = siteOf(error.span.value_or(Span{}), tree);
  if (site.node == nullptr || site.node->children.size() < error.operands.size()) {
    return; // a library function has applied the operator
  }
  for (std::size_t position = 0; position < error.operands.size(); ++position) {
    if (const Node* operand = site.node->child(position)) {
      error.operands[position].span = operand->outer;
    }
  }
  std::optional<Cure> cure = joining(site, error, scene);
  if (cure) {
    keepComments(*cure, Passage(scene.dialect, *scene.source, cure->place));
  }
  if (cure && works(*cure, error, scene)) {
    error.message += "; " + cure->message;
    error.cure = std::move(cure->edits);
  }
}

} // namespace polyexpr::advice
