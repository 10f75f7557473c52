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
struct FailedOperation {
  const Node* node = nullptr;
  std::vector<const Node*> sums; // `node`, and those that add to it, innermost first
  const Node* around = nullptr;  // the parent of the last
};

FailedOperation operationAt(Span mark, const ir::Tree& tree) {
  constexpr ir::NodeKinds operations{NodeKind::Unary, NodeKind::Binary, NodeKind::Assign, NodeKind::Step,
                                     NodeKind::Index};
  FailedOperation failed;
  std::vector<const Node*> path; // parents come first, so this ends as the way down to the node
  ir::walk(*tree.root, [&](const Node& node, const Node* /*parent*/) {
    if (failed.node == nullptr && node.span.contains(mark)) {
      path.push_back(&node);
      failed.node = node.mark == mark && operations.has(node.kind) ? &node : nullptr;
    }
  });
  for (; failed.node != nullptr && !path.empty(); path.pop_back()) {
    failed.around = path.back();
    const bool addsToIt = failed.around->is(NodeKind::Binary) && failed.around->op == Op::Add &&
                          (failed.sums.empty() || (failed.around->child(0) == failed.sums.back() &&
                                                   !failed.sums.back()->has(ir::Flag::Grouped)));
    if (!failed.sums.empty() && !addsToIt) {
      break;
    }
    failed.sums.push_back(failed.around);
  }
  return failed;
}

Cure joinByInterpolation(const FailedOperation& failed, const Scene& scene) {
  const std::string_view quoteMark = scene.dialect.syntax().quoteMark;
  std::string text(quoteMark);
  const auto append = [&](const Node& part) {
    const std::string_view written = scene.source->text(part.span);
    text += part.is(NodeKind::String) || part.is(NodeKind::Interpolation)
                ? std::string(written.substr(quoteMark.size(), written.size() - 2 * quoteMark.size()))
                : fmt::format("{0}{1}{0}", scene.dialect.notation().interpolationMark, written);
  };
  append((*failed.node)[0]);
  for (const Node* sum : failed.sums) {
    append((*sum)[1]);
  }
  text += quoteMark;
  return Cure{failed.node->mark, "to join them, " + offer(text), {{failed.sums.back()->span, text}}};
}

std::optional<Cure> joinByOperator(const FailedOperation& failed, const ir::Operator& join, const Error& error,
                                   const Scene& scene) {
  const ir::OperatorTable& table = scene.dialect.operators();
  const std::span<const library::Template> templates = scene.dialect.templates();
  const auto toText = std::ranges::find(templates, library::Intrinsic::NumberText, &library::Template::intrinsic);
  const bool areAlike = error.operands[0].shape == error.operands[1].shape;
  if (areAlike ? failed.node->op == join.op : toText == templates.end() || toText->op != Op::None) {
    return std::nullopt;
  }
  const auto side = [&](std::size_t position) {
    const std::string_view written = scene.source->text((*failed.node)[position].outer);
    return areAlike || error.operands[position].shape == Shape::String ? std::string(written)
                                                                       : layout::fill(toText->pattern, {written});
  };
  std::string text = fmt::format("{} {} {}", side(0), join.spelling, side(1));
  for (const Node* sum : std::span(failed.sums).subspan(1)) {
    text += fmt::format(" {} {}", join.spelling, scene.source->text((*sum)[1].outer));
  }
  const Node& whole = *failed.sums.back();
  const ir::Operator* outer = failed.around->is(NodeKind::Binary) ? layout::operatorOf(*failed.around, table) : nullptr;
  if (outer != nullptr && !whole.has(ir::Flag::Grouped) &&
      ir::needsBrackets(*outer, join, failed.around->child(0) == &whole ? ir::Side::Left : ir::Side::Right)) {
    text = grouped(text, table);
  }
  return Cure{
      failed.node->mark, fmt::format("{} joins them: {}", shown(join.spelling), offer(text)), {{whole.span, text}}};
}

std::optional<Cure> joining(const FailedOperation& failed, const Error& error, const Scene& scene) {
  if (!failed.node->is(NodeKind::Binary) || (failed.node->op != Op::Add && failed.node->op != Op::Concatenate)) {
    return std::nullopt;
  }
  const bool hasString = std::ranges::count(error.operands, Shape::String, &MarkedOperand::shape) != 0;
  const bool areLists = std::ranges::count(error.operands, Shape::List, &MarkedOperand::shape) == 2 &&
                        scene.dialect.semantics(false).operands.find(Op::Concatenate, ir::Kind::Array,
                                                                     ir::Kind::Array) != types::Domain::None;
  if (const ir::Operator* join = scene.dialect.operators().find(Op::Concatenate, ir::Form::Binary)) {
    return hasString || areLists ? joinByOperator(failed, *join, error, scene) : std::nullopt;
  }
  const bool interpolates = hasString && !scene.dialect.notation().interpolationMark.empty();
  return interpolates ? std::optional(joinByInterpolation(failed, scene)) : std::nullopt;
}

} // namespace

void explainOperands(Error& error, const Scene& scene) {
  const ir::Tree tree = scene.read(scene.source);
  const FailedOperation failed = operationAt(error.span.value_or(Span{}), tree);
  if (failed.node == nullptr || failed.node->children.size() < error.operands.size()) {
    return; // a library function has applied the operator
  }
  for (std::size_t position = 0; position < error.operands.size(); ++position) {
    if (const Node* operand = failed.node->child(position)) {
      error.operands[position].span = operand->outer;
    }
  }
  std::optional<Cure> cure = joining(failed, error, scene);
  if (cure) {
    keepComments(*cure, NearbyTokens(scene.dialect, *scene.source, cure->place));
  }
  if (cure && works(*cure, error, scene)) {
    error.message += "; " + cure->message;
    error.cure = std::move(cure->edits);
  }
}

} // namespace polyexpr::advice
