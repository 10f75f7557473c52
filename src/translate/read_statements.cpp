#include "translate/reader.h"

#include "limits/stack.h"

namespace polyexpr::translate {

using ir::Kind;
using ir::NodeKind;

void Reader::readProgram() {
  const Node& root = *tree_.root;
  // Where a program has an entry point, the static check has left its block.
  const bool isWrapped = !tree_.isSnippet && !source_.idioms.openProgram.empty() && root.children.size() == 1;
  const Node& program = isWrapped ? root[0] : root;
  comments_.writeBefore(program.children.empty() ? 0 : program[0].span.begin);
  declareOutsiders();
  statements(program);
  comments_.writeBefore(UINT32_MAX);
}

void Reader::statements(const Node& block) {
  for (const Node* child : block.children) {
    comments_.writeBefore(child->span.begin);
    at(child->span, [&] { statement(*child); });
  }
  comments_.writeBefore(block.span.end);
}

void Reader::body(const Node& node) {
  if (node.is(NodeKind::Block)) {
    return statements(node);
  }
  at(node.span, [&] {
    if (node.is(NodeKind::Declare)) {
      refuse("a declaration that may not run is not translated; put braces round it");
    }
    statement(node);
  });
}

void Reader::statement(const Node& node) {
  requireStack(node.span);
  switch (node.kind) {
  case NodeKind::Declare: return declaration(node);
  case NodeKind::Block: return out_.block(out_.idioms.openBlock, [&] { statements(node); });
  case NodeKind::If: return branches(node);
  case NodeKind::While:
  case NodeKind::DoWhile: return loop(node);
  case NodeKind::Evaluate:
  case NodeKind::Result: return expressionStatement(node);
  case NodeKind::Print:
    if (node.has(ir::Flag::NoNewline)) {
      refuse("printing without a line break, which only one dialect can do, is not translated");
    }
    // An interpolation of one value is a way to print that value. Upstream's text of a real differs in any case.
    return print(node[0].is(NodeKind::Interpolation) && (node[0].children.size() == 1 || out_.native) ? node[0].children
                                                                                                      : node.children,
                 "");
  default: refuseConstruct(node);
  }
}

void Reader::expressionStatement(const Node& node) {
  const Node& written = node[0];
  const bool isShown = node.is(NodeKind::Result);
  if (written.is(NodeKind::Call) && isBuiltin(written[0], source_.idioms.printFunction)) {
    return print(written.children.subspan(1), source_.idioms.printSeparator.value_or(""));
  }
  if (written.is(NodeKind::Assign) || (written.is(NodeKind::Step) && !isShown)) {
    const Store change = at(written.mark, [&] { return prepareStore(written); });
    if (const int variable = written[0].index; change.slot.name.empty()) { // this assignment makes the variable
      targetNames_[static_cast<std::size_t>(variable)] = out_.names.keep(written[0].text);
      return out_.declare(slot(variable), change.value.code);
    }
    return out_.assign(change.slot, change.value.code, change.update);
  }
  const Code value = expression(written).code;
  if (isShown) {
    out_.result(value);
  } else {
    out_.drop(value);
  }
}

void Reader::print(std::span<Node* const> arguments, std::string_view separator) {
  std::vector<Code> values;
  for (const Node* argument : arguments) {
    values.push_back(expression(*argument).code);
  }
  rewriter_.print(std::move(values), separator, source_.semantics.printing);
}

void Reader::branches(const Node& node) {
  const Idioms& idioms = out_.idioms;
  std::vector<Flow::Changes> alternatives;
  std::span<Node* const> rest = node.children;
  while (rest.size() > 1) {
    Code test;
    if (alternatives.empty()) {
      test = condition(*rest[0]);
    } else {
      flow_.perhaps([&] { test = condition(*rest[0]); });
    }
    const std::string opening = fill(alternatives.empty() ? idioms.openIf : idioms.openElseIf, {test.text});
    alternatives.push_back(flow_.aside([&] { out_.part(opening, [&] { body(*rest[1]); }); }));
    rest = rest.subspan(2);
    rest = rest.size() == 1 && rest[0]->is(NodeKind::If) ? rest[0]->children : rest; // else if
  }
  alternatives.push_back(rest.empty() ? Flow::Changes{}
                                      : flow_.aside([&] { out_.part(idioms.openElse, [&] { body(*rest[0]); }); }));
  out_.line(idioms.closeBlock);
  flow_.merge(alternatives);
}

void Reader::loop(const Node& node) {
  Flow::Changes& comingRound = knowledge_.loops[&node];
  flow_.merge(std::array{comingRound, Flow::Changes{}});
  std::vector<Flow::Changes> turns;
  if (node.is(NodeKind::While)) {
    Code test;
    turns.push_back(flow_.watch([&] { test = condition(node[0]); }));
    turns.push_back(flow_.aside([&] { out_.loop(test, [&] { body(node[1]); }); }));
  } else {
    const Slot again{out_.names.fresh("again"), Kind::Bool};
    const bool declares = std::ranges::count(node[0].children, NodeKind::Declare, &Node::kind) != 0;
    out_.declare(again, out_.boolean(true));
    turns.push_back(flow_.watch([&] {
      out_.loop(out_.read(again), [&] {
        // The condition sees the body's variables only where the loop is one scope.
        declares && !source_.syntax.scopes.loopSharesScope ? statement(node[0]) : body(node[0]);
        out_.assign(again, condition(node[1]));
      });
    }));
  }
  for (const Flow::Changes& changes : turns) {
    for (const auto& [variable, kinds] : changes) {
      comingRound[variable] |= kinds;
    }
  }
}

} // namespace polyexpr::translate
