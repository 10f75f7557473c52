#include "explain/explain.h"

#include "explain/svg.h"
#include "layout/formatter.h"

namespace polyexpr::explain {
namespace {

/// Sends a machine's trace and output to a recorder for as long as it lives.
class Tap {
public:
  Tap(eval::Machine& machine, Recorder& recorder) : settings_(machine.settings), output_(settings_.output) {
    settings_.output = [&recorder](std::string_view text) { recorder.recordOutput(text); };
    settings_.trace = [&](Span span, eval::Value value) {
      recorder.record(span, [&](std::size_t length) { return machine.inspect(value, length); });
    };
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

Explanation ofRun(pipeline::Workspace& workspace, const ir::Tree& tree, ExplainFormat format) {
  const ir::OperatorTable& table = workspace.frontEnd.dialect.operators();
  Recorder recorder(tree, table);
  const Tap tap(workspace.machine(), recorder);
  std::optional<eval::Value> value;
  std::optional<Diagnostic> error =
      pipeline::caught(tree.source.get(), [&] { value = workspace.run(tree.source, true); });
  std::string text = format == ExplainFormat::Steps
                         ? recorder.steps()
                         : drawSvg(outline(tree, table, Wording::Source), recorder, tree.source->text());
  if (constexpr std::size_t longest = 10'000; text.empty() && value) {
    text = fmt::format("no operations; the value is {}\n", workspace.machine().inspect(*value, longest));
  }
  return {std::move(text), std::move(error)};
}

Explanation ofTree(pipeline::Workspace& workspace, const ir::Tree& tree, ExplainFormat format) {
  const pipeline::FrontEnd& frontEnd = workspace.frontEnd;
  const ir::OperatorTable& table = frontEnd.dialect.operators();
  switch (format) {
  case ExplainFormat::Parens: return {layout::format(tree, frontEnd.language(), layout::Brackets::Everywhere)};
  case ExplainFormat::Tree: return {drawTree(outline(tree, table, Wording::Source))};
  case ExplainFormat::Ir: return {listIr(outline(tree, table, Wording::Ir))};
  case ExplainFormat::Nodes: return {.nodes = nodesOf(tree, table)};
  default: return ofRun(workspace, tree, format);
  }
}

Explanation explain(pipeline::Workspace& workspace, const pipeline::SourcePointer& source, ExplainFormat format) {
  const pipeline::FrontEnd& frontEnd = workspace.frontEnd;
  ir::Tree tree(source);
  frontEnd.withStack(*source, [&] { tree = frontEnd.read(source, frontEnd.goal()); });
  Explanation explanation = ofTree(workspace, tree, format);
  explanation.notes = std::move(tree.remarks);
  return explanation;
}

} // namespace

Explanation explainIn(pipeline::Workspace& workspace, const pipeline::SourcePointer& source, ExplainFormat format) {
  Explanation explanation;
  const std::optional<Diagnostic> error = pipeline::caught(
      source.get(), [&] { workspace.runner.enter([&] { explanation = explain(workspace, source, format); }); });
  return error ? Explanation{"", error} : explanation;
}

} // namespace polyexpr::explain
