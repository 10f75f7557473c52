#include "pipeline/workspace.h"

#include "text/unicode.h"

namespace polyexpr::pipeline {

using ir::NodeKind;

Workspace::Workspace(const Options& options) : frontEnd(options), runner_(frontEnd) {}

void Workspace::bind(std::span<const Binding> bindings) {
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
        bindings_.push_back(compileTree(tree, true));
      });
    } catch (Error& error) {
      error.source = source;
      throw;
    }
  }
  initial_ = current_;
}

std::shared_ptr<const eval::Chunk> Workspace::compileTree(ir::Tree& tree, bool keep) {
  std::unique_ptr<types::StaticCheck> staticCheck =
      current_.staticCheck ? current_.staticCheck->clone() : frontEnd.makeStaticCheck();
  const lower::Surroundings surroundings{.globals = &current_.names, .keepTopLevel = keep};
  auto chunk = frontEnd.compile(tree, staticCheck.get(), surroundings, static_cast<bool>(machine().settings.trace));
  if (keep) {
    current_.staticCheck = std::move(staticCheck);
    for (const ir::Node* statement : tree.root->children) {
      if (statement->is(NodeKind::Declare) || statement->is(NodeKind::Class)) {
        current_.names.emplace(statement->text);
      }
    }
  }
  return chunk;
}

std::shared_ptr<const eval::Chunk> Workspace::compile(const SourcePointer& source, bool keep,
                                                      std::vector<parse::Finding>* findings) {
  std::shared_ptr<const eval::Chunk> chunk;
  frontEnd.withStack(*source, [&] {
    ir::Tree tree = frontEnd.read(source, frontEnd.goal(), findings, audit);
    chunk = compileTree(tree, keep);
  });
  return chunk;
}

Outcome Workspace::evaluate(const SourcePointer& source, bool keep) {
  if (hasKept_ && !keep) {
    current_ = initial_;
    hasKept_ = false;
  }
  const Knowledge before = keep ? current_ : Knowledge{};
  Outcome outcome;
  runner_.begin();
  outcome.error = guarded(source.get(), [&] {
    const std::shared_ptr<const eval::Chunk> chunk = compile(source, keep);
    if (!hasKept_) {
      machine().forgetGlobals();
      for (const auto& binding : bindings_) {
        machine().run(machine().load(binding));
      }
    }
    hasKept_ = keep;
    lastValue = machine().run(machine().load(chunk));
    runner_.describe(lastValue, *chunk, outcome);
  });
  // A typed variable whose declaration never ran must not be taken to hold a value of its type.
  if (outcome.error && keep && frontEnd.dialect.makeStaticCheck != nullptr) {
    current_ = before;
  }
  runner_.finish(outcome);
  return outcome;
}

} // namespace polyexpr::pipeline
