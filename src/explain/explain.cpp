#include "explain/explain.h"

#include "explain/svg.h"
#include "translate/formatter.h"

namespace polyexpr::explain {
namespace {

Explanation ofRun(pipeline::Workspace& workspace, const ir::Tree& tree, ExplainFormat format) {
  const ir::OperatorTable& table = workspace.frontEnd.dialect.operators();
  Recorder recorder(tree, table);
  eval::Machine& machine = workspace.machine();
  auto output = std::exchange(machine.settings.output, [&](std::string_view text) { recorder.recordOutput(text); });
  machine.settings.trace = [&](Span span, eval::Value value) {
    recorder.record(span, [&] { return machine.inspect(value); });
  };
  const Outcome outcome = workspace.evaluate(tree.source, true);
  machine.settings.trace = {};
  machine.settings.output = std::move(output);

  std::string text = format == ExplainFormat::Steps
                         ? recorder.steps()
                         : drawSvg(outline(tree, table, Wording::Source), recorder, tree.source->text());
  if (text.empty() && outcome.hasValue) {
    text = fmt::format("no operations; the value is {}\n", machine.inspect(workspace.lastValue));
  }
  return {std::move(text), outcome.error};
}

} // namespace

Explanation explainIn(pipeline::Workspace& workspace, const pipeline::SourcePointer& source, ExplainFormat format) {
  const pipeline::FrontEnd& frontEnd = workspace.frontEnd;
  const Result<Explanation> explanation = pipeline::attempt(source.get(), [&]() -> Explanation {
    ir::Tree tree(source);
    frontEnd.withStack(*source, [&] { tree = frontEnd.read(source, frontEnd.goal()); });
    const ir::OperatorTable& table = frontEnd.dialect.operators();
    switch (format) {
    case ExplainFormat::Parens: return {translate::format(tree, frontEnd.language(), translate::Brackets::Everywhere)};
    case ExplainFormat::Tree: return {drawTree(outline(tree, table, Wording::Source))};
    case ExplainFormat::Ir: return {listIr(outline(tree, table, Wording::Ir))};
    default: return ofRun(workspace, tree, format);
    }
  });
  return explanation.value.value_or(Explanation{"", explanation.error});
}

} // namespace polyexpr::explain
