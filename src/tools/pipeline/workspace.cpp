#include "tools/pipeline/workspace.h"

#include "base/text/unicode.h"

#include <algorithm>

namespace polyexpr::pipeline {

using ir::NodeKind;

Workspace::Workspace(const Options& options)
    : frontEnd(options), runner(frontEnd), initial_{{}, frontEnd.makeStaticCheck()}, current_(initial_.clone()) {
  if (initial_.staticCheck && !options.resultName.empty()) {
    initial_.staticCheck->storeResults();
    current_.staticCheck->storeResults();
  }
}

void Workspace::bind(std::span<const Binding> bindings) {
  const Budget budget = frontEnd.budget();
  for (const Binding& binding : bindings) {
    const std::vector<parse::Token> tokens = frontEnd.dialect.syntax().grammar().tokenize(binding.name);
    if (tokens.size() != 1 || !tokens.front().is(parse::TokenClass::Name) || tokens.front().text != binding.name) {
      fail(ErrorKind::Usage, {}, "{} cannot be the name of a variable in {}", quote(binding.name),
           frontEnd.dialect.title);
    }
    const std::string label = fmt::format("<value of {}>", binding.name);
    const SourcePointer source = sourceOf({binding.expression, label});
    try {
      frontEnd.withStack(*source, [&] {
        ir::Tree tree = frontEnd.read(source, parse::Goal::Operand);
        ir::Node& declaration = (*tree.root)[0];
        declaration.kind = NodeKind::Declare;
        declaration.text = tree.keep(binding.name);
        declaration.flags |= ir::Flag::Mutable;
        const Compiled compiled = compile(tree, true);
        remember(compiled);
        bindings_.push_back(compiled.chunk);
      });
    } catch (Error& error) {
      error.source = source;
      throw;
    }
  }
  initial_ = current_.clone();
}

Workspace::Compiled Workspace::compile(ir::Tree& tree, bool keep) {
  if (current_.staticCheck) {
    current_.staticCheck->forget(); // the input before, unless that has been remembered
  }
  const lower::Surroundings surroundings{.globals = &current_.names, .keepTopLevel = keep};
  Compiled compiled{
      frontEnd.compile(tree, current_.staticCheck.get(), surroundings, static_cast<bool>(machine().settings.trace))};
  if (keep) {
    for (const ir::Node* statement : tree.root->children) {
      if (statement->is(NodeKind::Declare) || statement->is(NodeKind::Class)) {
        compiled.declared.emplace_back(statement->text);
      } else if (const ir::Node* first = statement->child(0); frontEnd.semantics().assignmentMakesGlobal &&
                                                              first != nullptr && first->is(NodeKind::Assign) &&
                                                              (*first)[0].is(NodeKind::Name)) {
        compiled.declared.emplace_back((*first)[0].text);
      }
    }
  }
  return compiled;
}

void Workspace::remember(const Compiled& input) {
  current_.names.insert(input.declared.begin(), input.declared.end());
  if (std::ranges::count(input.declared, frontEnd.options.resultName) != 0) {
    keptResult_.reset();
  }
  if (current_.staticCheck) {
    current_.staticCheck->keep();
  }
}

void Workspace::keepResult(eval::Value value) {
  const std::string& name = frontEnd.options.resultName;
  eval::Value& kept = machine().global(name).value;
  const bool isAssigned = keptResult_ && (kept.tag != keptResult_->tag || kept.integer != keptResult_->integer);
  if (isAssigned || (!keptResult_ && current_.names.contains(name))) {
    keptResult_.reset();
    return;
  }
  keptResult_ = kept = value;
  current_.names.insert(name);
  if (current_.staticCheck) {
    current_.staticCheck->declareResult(name);
  }
}

// A strict reading may join two examples, and a warning's replacement would then join them for good.
bool Workspace::findInExamples(const SourcePointer& source, std::vector<parse::Finding>& findings) const {
  bool areExamples = false;
  caught(source.get(), [&] { areExamples = frontEnd.read(source, parse::Goal::Lines, &findings).endsAtLineBreaks; });
  if (!areExamples) {
    findings.clear();
  }
  return areExamples;
}

CheckReport Workspace::check(const SourcePointer& source, std::vector<parse::Finding>* findings) {
  const Budget budget = frontEnd.budget();
  CheckReport report;
  frontEnd.withStack(*source, [&] {
    if (findings != nullptr && frontEnd.goal() == parse::Goal::Lines && findInExamples(source, *findings)) {
      findings = nullptr;
    }
    ir::Tree tree =
        frontEnd.read(source, frontEnd.options.program ? parse::Goal::Program : parse::Goal::Snippet, findings);
    report.notes = compile(tree, false).chunk->remarks;
    for (const Error& remark : tree.curableRemarks) {
      report.curableNotes.push_back(diagnose(remark, source.get()));
    }
  });
  return report;
}

std::optional<eval::Value> Workspace::run(const SourcePointer& source, bool keep) {
  runner.begin();
  if (hasKept_ && !keep) {
    current_ = initial_.clone();
    keptResult_.reset();
    hasKept_ = false;
  }
  Compiled input;
  frontEnd.withStack(*source, [&] {
    ir::Tree tree = frontEnd.read(source, frontEnd.goal());
    input = compile(tree, keep);
  });
  runner.notes = input.chunk->remarks;
  if (!hasKept_) {
    machine().forgetGlobals();
    for (const auto& binding : bindings_) {
      runner.run(machine().load(binding));
    }
  }
  hasKept_ = keep;
  // A typed variable whose declaration never ran must not be taken to hold a value of its type.
  const bool isTyped = current_.staticCheck != nullptr;
  if (keep && !isTyped) {
    remember(input);
  }
  const eval::Value value = runner.run(machine().load(input.chunk));
  if (keep && isTyped) {
    remember(input);
  }
  return Runner::isShown(value, *input.chunk) ? std::optional(value) : std::nullopt;
}

Outcome Workspace::evaluate(const SourcePointer& source, bool keep) {
  Outcome outcome;
  outcome.error = caught(source.get(), [&] {
    runner.enter([&] {
      if (const std::optional<eval::Value> value = run(source, keep)) {
        runner.describe(*value, outcome);
        if (keep && !frontEnd.options.resultName.empty()) {
          keepResult(*value);
        }
      }
    });
  });
  if (!runner.isBusy()) {
    runner.finish(outcome);
  }
  return outcome;
}

} // namespace polyexpr::pipeline
