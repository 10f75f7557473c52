// Where the order of operands is undefined, so is an expression that changes a variable and also uses it elsewhere.

#include "dialects/file/parts.h"

#include "base/limits/stack.h"
#include "base/text/unicode.h"

#include <set>

namespace polyexpr::dialects::file {
namespace {

using ir::NodeKind;

struct Accesses {
  std::size_t size() const { return used.size(); }

  std::set<std::string_view> used, changed; // what is changed is used too
};

[[noreturn]] void rejectUnsequenced(const ir::Node& node, std::string_view name) {
  fail(ErrorKind::Type, node.mark,
       "undefined behaviour: {} is changed and also used, in an order that the language leaves open", quote(name));
}

/// The smaller goes into the larger, so a long chain takes no quadratic time.
void join(Accesses& all, Accesses more, const ir::Node& node) {
  if (all.size() < more.size()) {
    std::swap(all, more);
  }
  const bool isSequenced = ir::logicalOps.has(node.op) || node.op == ir::Op::Coalesce ||
                           node.is(NodeKind::Conditional) || !ir::expressionNodes.has(node.kind);
  for (const std::string_view name : more.used) {
    if (!isSequenced && (all.changed.contains(name) || (more.changed.contains(name) && all.used.contains(name)))) {
      rejectUnsequenced(node, name);
    }
  }
  all.used.merge(more.used);
  all.changed.merge(more.changed);
}

Accesses accessesOf(const ir::Node& node) {
  requireStack(node.span);
  if (node.is(NodeKind::Binary)) {
    const std::vector<const ir::Node*> spine = ir::leftSpine(node);
    Accesses all = accessesOf((*spine.front())[0]);
    for (const ir::Node* link : spine) {
      join(all, accessesOf((*link)[1]), *link);
    }
    return all;
  }
  Accesses all;
  if (node.is(NodeKind::Name)) {
    all.used.insert(node.text);
  }
  for (const ir::Node* child : node.children) {
    if (child != nullptr) {
      join(all, accessesOf(*child), node);
    }
  }
  if (node.is(NodeKind::Assign) || node.is(NodeKind::Step)) {
    all.changed.insert(node[0].text);
  }
  return all;
}

} // namespace

void requireSequenced(const ir::Tree& tree) {
  for (const ir::Node* statement : tree.root->children) {
    accessesOf(*statement);
  }
}

} // namespace polyexpr::dialects::file
