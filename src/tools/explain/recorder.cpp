#include "tools/explain/recorder.h"

#include "base/text/unicode.h"
#include "syntax/layout/formatter.h"

namespace polyexpr::explain {
namespace {

using ir::Form;
using ir::Node;
using ir::NodeKind;

constexpr std::size_t mostSteps = 200'000;
constexpr std::size_t longestValue = 60;

bool isStep(const Node& node) { return ir::operationNodes.has(node.kind); }

} // namespace

Recorder::Recorder(const ir::Tree& tree, const ir::OperatorTable& table, eval::Machine& machine, Keeps keeps)
    : tree_(tree), table_(table), machine_(machine), keeps_(keeps) {
  ir::walk(*tree.root, [&](const Node& node, const Node* parent) {
    if (ir::expressionNodes.has(node.kind)) {
      entries_.try_emplace(node.span, Entry{&node, parent != nullptr && isStep(*parent)});
    }
  });
}

void Recorder::add(std::string step) {
  if (steps_.size() < mostSteps) {
    steps_.push_back(std::move(step));
  } else {
    ++omitted_;
  }
}

void Recorder::record(Span span, eval::Value value) {
  const auto found = entries_.find(span);
  if (found == entries_.end()) {
    return;
  }
  Entry& entry = found->second;
  if (keeps_ == Keeps::LastValues) {
    if (value.onHeap()) {
      entry.last = machine_.inspect(value, longestValue);
    } else {
      entry.last = value;
    }
    return;
  }
  if (steps_.size() >= mostSteps) {
    omitted_ += isStep(*entry.node) ? 1 : 0;
    return;
  }
  std::string shown = machine_.inspect(value, longestValue);
  if (isStep(*entry.node)) {
    add(fmt::format("{} → {}", describe(*entry.node), shown));
  }
  if (entry.isOperand) {
    entry.waiting.push_back(std::move(shown));
  }
}

void Recorder::recordOutput(std::string_view text) {
  if (keeps_ == Keeps::LastValues) {
    return;
  }
  add("print " + abbreviated(text.substr(0, text.size() - (text.ends_with('\n') ? 1 : 0)), longestValue));
}

std::string Recorder::operand(const Node& node) {
  const auto found = entries_.find(node.span);
  if (found == entries_.end() || found->second.waiting.empty()) {
    return fmt::format("[{}: skipped]", abbreviated(tree_.textOf(node)));
  }
  std::string value = std::move(found->second.waiting.back());
  found->second.waiting.pop_back();
  return value;
}

std::string Recorder::describe(const Node& node) {
  const ir::Operator* entry = layout::operatorOf(node, table_);
  if (entry != nullptr && entry->form == Form::Ternary) {
    const std::size_t middle = entry->testsMiddle ? 0 : 1;
    return fmt::format("{} {} {} {} {}", operand(node[1 - middle]), entry->spelling, operand(node[middle]),
                       entry->closing, operand(node[2]));
  }
  // Anything else is its own text, with values in place of the operands that have run.
  const bool namesFirst =
      node.is(NodeKind::Call) || node.is(NodeKind::Member) || node.is(NodeKind::Assign) || node.is(NodeKind::Step);
  std::vector<std::pair<Span, std::string>> operands;
  for (const Node* child : node.children) {
    if (child == nullptr || !ir::expressionNodes.has(child->kind) || !node.span.contains(child->outer)) {
      continue;
    }
    std::string value = operand(*child);
    if (child != node.child(0) || !namesFirst) {
      operands.emplace_back(child->outer, std::move(value));
    }
  }
  if (node.is(NodeKind::Binary) && operands.size() == 2) {
    if (const auto earlier = compared_.extract(node.child(0));
        earlier && node.has(ir::Flag::Chained) && !operands[1].second.ends_with("skipped]")) {
      operands[0].second = earlier.mapped();
    }
    if (entry->grouping == ir::Grouping::Chain) {
      compared_[&node] = operands[1].second;
    }
    return fmt::format("{} {} {}", operands[0].second, entry->spelling, operands[1].second);
  }
  std::ranges::sort(operands);
  std::string text;
  std::uint32_t position = node.span.begin;
  for (const auto& [span, value] : operands) {
    text += abbreviated(tree_.source->text({position, span.begin}));
    text += node.is(NodeKind::Unary) && value.starts_with('-') && !text.ends_with(' ') ? " " + value : value;
    position = span.end;
  }
  return text + abbreviated(tree_.source->text({position, node.span.end}));
}

std::string Recorder::steps() const {
  const std::size_t width = std::to_string(steps_.size()).size();
  std::string text;
  for (std::size_t index = 0; index < steps_.size(); ++index) {
    text += fmt::format("{:>{}}. {}\n", index + 1, width, steps_[index]);
  }
  return omitted_ == 0 ? text : fmt::format("{}... and {} more steps\n", text, omitted_);
}

std::optional<std::string> Recorder::valueOf(const Node& node) const {
  const auto found = entries_.find(node.span);
  if (found == entries_.end() || found->second.node != &node) {
    return std::nullopt;
  }
  if (const auto* value = std::get_if<eval::Value>(&found->second.last)) {
    return machine_.inspect(*value, longestValue);
  }
  const auto* text = std::get_if<std::string>(&found->second.last);
  return text != nullptr ? std::optional(*text) : std::nullopt;
}

void Recorder::annotate(std::span<Row> rows) const {
  std::vector<const Row*> ancestors;
  for (Row& row : rows) {
    ancestors.resize(row.depth);
    row.value = valueOf(*row.node);
    if (!row.value && !ancestors.empty()) {
      const Row& parent = *ancestors.back();
      const bool isLazy = parent.node->is(NodeKind::Conditional) || ir::logicalOps.has(parent.node->op);
      row.isSkipped = parent.isSkipped || (isLazy && parent.value);
    }
    ancestors.push_back(&row);
  }
}

} // namespace polyexpr::explain
