#include "tools/explain/explain.h"

#include "syntax/layout/formatter.h"
#include "tools/explain/recorder.h"
#include "tools/explain/svg.h"

namespace polyexpr::explain {
namespace {

/// Sends a machine's trace and output to a recorder for as long as it lives.
class Tap {
public:
  Tap(eval::Machine& machine, Recorder& recorder) : settings_(machine.settings), output_(settings_.output) {
    settings_.output = [&recorder](std::string_view text) { recorder.recordOutput(text); };
    settings_.trace = [&recorder](Span span, eval::Value value) { recorder.record(span, value); };
  }
  Tap(const Tap&) = delete;
  Tap& operator=(const Tap&) = delete;
  ~Tap() {
    settings_.trace = {};
    settings_.output = std::move(output_);
  }

private:
  eval::Settings& settings_;
  std::function<void(std::string_view)> output_;
};

std::vector<ExplainedNode> nodesWithValues(std::span<const Row> rows, const ir::Tree& tree,
                                           const ir::OperatorTable& table) {
  std::vector<ExplainedNode> nodes = nodesOf(rows, tree, table);
  for (std::size_t index = 0; const Row& row : rows) {
    ExplainedNode& node = nodes[index++];
    node.label = row.label;
    node.value = row.value;
    node.skipped = row.isSkipped;
  }
  return nodes;
}

Explanation ofRun(pipeline::Workspace& workspace, const ir::Tree& tree, ExplainFormat format, bool keep) {
  const ir::OperatorTable& table = workspace.frontEnd.dialect.operators();
  Recorder recorder(tree, table, workspace.machine(),
                    format == ExplainFormat::Steps ? Recorder::Keeps::Steps : Recorder::Keeps::LastValues);
  // Before the run, which may use up the time.
  std::vector<Row> rows = format == ExplainFormat::Steps ? std::vector<Row>{} : outline(tree, table, Wording::Source);
  const Tap tap(workspace.machine(), recorder);
  std::optional<eval::Value> value;
  std::optional<Diagnostic> error =
      pipeline::caught(tree.source.get(), [&] { value = workspace.run(tree.source, keep); });
  recorder.annotate(rows);
  if (format == ExplainFormat::Values) {
    return {drawTree(rows), std::move(error), nodesWithValues(rows, tree, table)};
  }
  std::string text = format == ExplainFormat::Steps ? recorder.steps() : drawSvg(rows, tree.source->text());
  if (constexpr std::size_t longest = 10'000; text.empty() && value) {
    text = fmt::format("no operations; the value is {}\n", workspace.machine().inspect(*value, longest));
  }
  return {std::move(text), std::move(error)};
}

Explanation ofTree(pipeline::Workspace& workspace, const ir::Tree& tree, ExplainFormat format, bool keep) {
  const pipeline::FrontEnd& frontEnd = workspace.frontEnd;
  const ir::OperatorTable& table = frontEnd.dialect.operators();
  switch (format) {
  case ExplainFormat::Parens: return {layout::format(tree, frontEnd.surface(), layout::Brackets::Everywhere)};
  case ExplainFormat::Tree: return {drawTree(outline(tree, table, Wording::Source))};
  case ExplainFormat::Ir: return {listIr(outline(tree, table, Wording::Ir))};
  case ExplainFormat::Nodes: return {.nodes = nodesOf(outline(tree, table, Wording::Source), tree, table)};
  default: return ofRun(workspace, tree, format, keep);
  }
}

Explanation explain(pipeline::Workspace& workspace, const pipeline::SourcePointer& source, ExplainFormat format,
                    bool keep) {
  const pipeline::FrontEnd& frontEnd = workspace.frontEnd;
  ir::Tree tree(source);
  frontEnd.withStack(*source, [&] { tree = frontEnd.read(source, frontEnd.goal()); });
  Explanation explanation = ofTree(workspace, tree, format, keep);
  explanation.notes = std::move(tree.remarks);
  return explanation;
}

} // namespace

Explanation explainIn(pipeline::Workspace& workspace, const pipeline::SourcePointer& source, ExplainFormat format,
                      bool keep) {
  Explanation explanation;
  const std::optional<Diagnostic> error = pipeline::caught(
      source.get(), [&] { workspace.runner.enter([&] { explanation = explain(workspace, source, format, keep); }); });
  return error ? Explanation{"", error} : explanation;
}

} // namespace polyexpr::explain
