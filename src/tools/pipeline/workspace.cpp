#include "tools/pipeline/workspace.h"

#include "tools/pipeline/border.h"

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
    frontEnd.requireName(binding.name, "variable");
    if (!binding.value) {
      bindCode(binding);
      continue;
    }
    misfitOf(*binding.value, Type::Any, frontEnd.options.limits.nesting); // throws if it is too deep to look at
    const Parameter parameter{binding.name, Schema::of(*binding.value)};
    current_.names.insert(binding.name);
    if (current_.staticCheck) {
      current_.staticCheck->declare(binding.name, parameter.type);
    }
    bindings_.emplace_back(std::pair(parameter, *binding.value));
  }
  initial_ = current_.clone();
}

void Workspace::bindCode(const Binding& binding) {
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
      bindings_.emplace_back(compiled.chunk);
    });
  } catch (Error& error) {
    error.source = source;
    throw;
  }
}

void Workspace::start() {
  machine().forgetGlobals();
  for (const auto& binding : bindings_) {
    if (const auto* data = std::get_if<std::pair<Parameter, Data>>(&binding)) {
      machine().global(data->first.name).value = imported(machine(), data->second, data->first.type);
    } else {
      runner.run(machine().load(std::get<0>(binding)));
    }
  }
}

std::vector<Session::Variable> Workspace::variables() {
  constexpr std::size_t shownLength = 100;
  if (!hasKept_) {
    start();
  }
  std::vector<Session::Variable> all;
  for (const std::string& name : current_.names) {
    if (const eval::Value value = machine().global(name).value; !value.is(eval::Tag::Unset) && isWritable(name)) {
      all.push_back({name, machine().inspect(value, shownLength, true)});
    }
  }
  return all;
}

Workspace::Compiled Workspace::compile(ir::Tree& tree, bool keep) {
  if (current_.staticCheck) {
    current_.staticCheck->forget(); // the input before, unless that has been remembered
  }
  const lower::Surroundings surroundings{
      .globals = &current_.names, .functions = frontEnd.functionNames, .keepTopLevel = keep};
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
bool Workspace::findInExamples(const SourcePointer& source, std::vector<parse::Finding>& found) const {
  bool areExamples = false;
  caught(source.get(), [&] { areExamples = frontEnd.read(source, parse::Goal::Lines, &found).endsAtLineBreaks; });
  if (!areExamples) {
    found.clear();
  }
  return areExamples;
}

CheckReport Workspace::check(const SourcePointer& source, std::vector<parse::Finding>* found) {
  const Budget budget = frontEnd.budget();
  CheckReport report;
  frontEnd.withStack(*source, [&] {
    if (found != nullptr && frontEnd.goal() == parse::Goal::Lines && findInExamples(source, *found)) {
      found = nullptr;
    }
    ir::Tree tree = frontEnd.read(source, frontEnd.strictGoal(), found);
    report.notes = compile(tree, false).chunk->remarks;
    for (const Error& remark : tree.curableRemarks) {
      report.curableNotes.push_back(diagnose(remark, source.get()));
    }
  });
  return report;
}

std::optional<eval::Value> Workspace::run(const SourcePointer& source, bool keep, bool isStrict) {
  runner.begin();
  if (hasKept_ && !keep) {
    current_ = initial_.clone();
    keptResult_.reset();
    hasKept_ = false;
  }
  Compiled input;
  frontEnd.withStack(*source, [&] {
    ir::Tree tree = frontEnd.read(source, isStrict ? frontEnd.strictGoal() : frontEnd.goal(), findings);
    input = compile(tree, keep);
  });
  runner.notes = input.chunk->remarks;
  if (!hasKept_) {
    start();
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

Outcome Workspace::evaluate(const SourcePointer& source, bool keep, bool isStrict) {
  Outcome outcome;
  outcome.error = caught(source.get(), [&] {
    runner.enter([&] {
      if (const std::optional<eval::Value> value = run(source, keep, isStrict)) {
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
