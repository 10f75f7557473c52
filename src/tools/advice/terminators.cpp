#include "tools/advice/terminators.h"

#include "base/limits/stack.h"
#include "base/text/unicode.h"
#include "tools/advice/likely_mistakes.h"

#include <algorithm>
#include <map>

namespace polyexpr::advice {
namespace {

using ir::Node;
using ir::NodeKind;

bool returnsValue(const Node& node) {
  requireStack(node.span);
  return node.is(NodeKind::Return) ? node.child(0) != nullptr && !node[0].is(NodeKind::Null)
                                   : std::ranges::any_of(node.children, [](const Node* part) {
                                       return part != nullptr && !part->is(NodeKind::Function) && returnsValue(*part);
                                     });
}

/// A call that gives null shows nothing, and so must not be printed.
class Callees {
public:
  Callees(const ir::Tree& tree, const dialects::Dialect& dialect) : library_(dialect.library()) {
    ir::walk(*tree.root, [&](const Node& node, const Node* parent) {
      if (node.is(NodeKind::Function)) {
        const bool isStored = parent->is(NodeKind::Assign) || parent->is(NodeKind::Entry);
        givesValue_[isStored ? (*parent)[0].text : parent->text] |= returnsValue(node[1]);
      }
    });
  }

  bool showsValue(const Node& expression) const {
    if (!expression.is(NodeKind::Call) && !expression.is(NodeKind::Send)) {
      return true;
    }
    const std::string_view name = expression.is(NodeKind::Send) ? expression.text : expression[0].text;
    if (const auto own = givesValue_.find(name); own != givesValue_.end()) {
      return own->second;
    }
    const auto rows = library_.named(name);
    return rows.empty() ||
           std::ranges::any_of(rows, [](const library::Function* row) { return !row->resultType().empty(); });
  }

private:
  const library::Catalog& library_;
  std::map<std::string_view, bool> givesValue_;
};

std::vector<Edit> editsFor(const ir::Tree& tree, const Scene& scene) {
  std::vector<Edit> edits;
  const Callees callees(tree, scene.dialect);
  const std::string printing = statementOf(scene.dialect.notation().print, {"\n"}, scene.dialect);
  const std::size_t hole = printing.find('\n');
  ir::walk(*tree.root, [&](const Node& node, const Node*) {
    if (scene.isPasted && node.is(NodeKind::Show) && callees.showsValue(node[0])) {
      edits.push_back({{node.span.begin, node.span.begin}, printing.substr(0, hole)});
      edits.push_back({{node.span.end, node.span.end}, printing.substr(hole + 1)});
    }
  });
  for (const std::uint32_t end : tree.missingTerminators) {
    edits.push_back({{end, end}, layout::fill(scene.dialect.notation().evaluate, {""})});
  }
  std::ranges::stable_sort(edits, {}, &Edit::span);
  std::erase_if(edits, [](const Edit& edit) { return edit.text.empty(); });
  return edits;
}

} // namespace

bool cureByLines(Error& error, const Scene& scene, std::string_view text) {
  if (!scene.readLines || trimmed(text, " \t\n").find('\n') == std::string_view::npos) {
    return false;
  }
  try {
    const ir::Tree tree = scene.readLines(std::make_shared<const Source>(scene.source->name(), text));
    return !tree.missingTerminators.empty() && cureByTerminators(error, scene, editsFor(tree, scene));
  } catch (const Error&) {
    return false;
  }
}

bool cureByTerminators(Error& error, const Scene& scene, std::vector<Edit> edits) {
  Cure cure{.edits = std::move(edits)};
  if (!works(cure, error, scene)) {
    return false;
  }
  const std::string terminator = layout::fill(scene.dialect.notation().evaluate, {""});
  const Span first = std::ranges::find(cure.edits, terminator, &Edit::text)->span;
  const std::string cause =
      fmt::format("line {} lacks its {}", scene.source->position(first.end).line, shown(trimmed(terminator)));
  error.message = error.suspectsText ? fmt::format("{}; {}", error.message, cause) : cause;
  error.cure = std::move(cure.edits);
  return true;
}

} // namespace polyexpr::advice
