#include "tools/verify/probes.h"

#include "base/text/unicode.h"

namespace polyexpr::verification {
namespace {

using ir::Node;
using ir::NodeKind;

Node* store(ir::Tree& tree, std::string_view global, Node* value) {
  Node* name = tree.make(NodeKind::Name, value->span, {}, tree.keep(global));
  Node* assignment = tree.make(NodeKind::Assign, value->span, {name, value});
  assignment->op = ir::Op::Assign;
  return tree.make(NodeKind::Evaluate, value->span, {assignment});
}

Node* mark(ir::Tree& tree, std::string_view global, Span span) {
  Node* truth = tree.make(NodeKind::Bool, span);
  truth->index = 1;
  return store(tree, global, truth);
}

void insert(ir::Tree& tree, Node& block, std::size_t position, Node* statement) {
  std::vector<Node*> statements(block.children.begin(), block.children.end());
  statements.insert(statements.begin() + static_cast<std::ptrdiff_t>(position), statement);
  block.children = tree.keep(statements);
}

void addExports(ir::Tree& tree, std::span<const std::string> names, bool hasMain) {
  Node& root = *tree.root;
  Node& top =
      hasMain && !root.children.empty() && root.children.back()->is(NodeKind::Block) ? *root.children.back() : root;
  std::map<std::string_view, std::string_view> declared; // a static check puts a word before the name of a class
  for (const Node* block : {&root, &top}) {
    for (const Node* statement : block->children) {
      const Node* first = statement->child(0);
      const bool assigns =
          statement->is(NodeKind::Evaluate) && first->is(NodeKind::Assign) && (*first)[0].is(NodeKind::Name);
      const std::string_view variable = assigns ? (*first)[0].text : statement->text;
      declared[variable.substr(variable.rfind(' ') + 1)] = variable;
    }
  }
  const Span end{root.span.end, root.span.end};
  std::vector<Node*> stores;
  for (const std::string& name : names) {
    if (const auto found = declared.find(withoutSelectors(name)); !name.empty() && found != declared.end()) {
      stores.push_back(store(tree, exportOf(name), tree.make(NodeKind::Name, end, {}, found->second)));
    }
  }
  stores.push_back(mark(tree, endMark, end));
  const bool ends =
      !top.children.empty() && ir::NodeKinds{NodeKind::Result, NodeKind::Return}.has(top.children.back()->kind);
  insert(tree, top, top.children.size() - (ends ? 1 : 0), tree.make(NodeKind::Block, end, stores));
}

std::vector<Node*> functionsIn(const ir::Tree& tree) {
  std::vector<Node*> functions;
  ir::walk(*tree.root, [&](const Node& node, const Node*) {
    if (node.is(NodeKind::Function)) {
      functions.push_back(const_cast<Node*>(&node));
    }
  });
  return functions;
}

} // namespace

Probed compileWithProbes(const pipeline::SourcePointer& source, const pipeline::FrontEnd& frontEnd,
                         const Probes& probes) {
  Probed probed;
  std::vector<std::string> inputs;
  std::ranges::transform(probes.parameters, std::back_inserter(inputs), &Parameter::name);
  frontEnd.withStack(*source, [&] {
    ir::Tree tree = frontEnd.read(source, frontEnd.goal());
    std::set<std::pair<std::uint32_t, std::uint32_t>> written; // a static check adds functions of its own
    std::ranges::for_each(functionsIn(tree), [&](const Node* one) { written.emplace(one->span.begin, one->span.end); });
    if (const std::unique_ptr<types::StaticCheck> check = frontEnd.makeStaticCheck(probes.parameters)) {
      check->elaborate(tree, frontEnd.options.limits.nesting);
    }
    std::set<std::string, std::less<>> globals{std::string(endMark)};
    std::ranges::transform(probes.exports, std::inserter(globals, globals.end()), exportOf);
    const std::vector<Node*> functions = functionsIn(tree);
    std::vector<Span> spans(functions.size());
    std::ranges::transform(functions, spans.begin(), &Node::span);
    std::erase_if(spans, [&](Span span) {
      return !probes.marksFunctions || !written.contains({span.begin, span.end});
    });
    const std::vector<SourceRange> places = source->ranges(spans);
    for (Node* function : functions) {
      if (probes.marksFunctions && written.contains({function->span.begin, function->span.end})) {
        const std::string& global = *globals.insert(fmt::format("ran {}", probed.functions.size())).first;
        probed.functions.push_back(
            {fmt::format("{} on line {}", function->text.empty() ? "the one" : quote(function->text),
                         places[probed.functions.size()].line),
             global});
        insert(tree, (*function)[1], 0, mark(tree, global, function->mark));
      }
    }
    if (!probes.exports.empty()) {
      addExports(tree, probes.exports, !tree.isSnippet && !frontEnd.dialect.notation().openProgram.empty());
    }
    probed.chunk = frontEnd.compile(tree, nullptr, {.globals = &globals, .inputs = inputs}, probes.traces);
    probed.origins.resize(probed.chunk->routines.size());
    for (const Node* function : functions) {
      probed.origins.at(static_cast<std::size_t>(function->index)) = function->span;
    }
  });
  return probed;
}

} // namespace polyexpr::verification
