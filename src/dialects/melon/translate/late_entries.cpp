#include "dialects/melon/translate/late_entries.h"

#include "dialects/melon/translate/passes.h"
#include "translate/inference.h"
#include "translate/walk.h"

namespace polyexpr::dialects::melon {
namespace {

struct DeclaredObject {
  const ir::Node* literal;
  std::size_t position;
  std::set<std::string_view> keys{"setPropertyOperator", "setIndexOperator"}; // these would see the later stores

  bool takes(const ir::Node& key) {
    return (key.is(ir::NodeKind::String) || key.is(ir::NodeKind::Member)) && keys.insert(key.text).second;
  }
};

/// Null unless the statement declares a variable with one, which may get a prototype.
const ir::Node* objectLiteralIn(const ir::Node& statement) {
  const ir::Node* value = statement.is(ir::NodeKind::Declare) ? statement.child(0) : nullptr;
  value = value != nullptr && value->op == ir::Op::SetPrototype && (*value)[1].is(ir::NodeKind::Name) ? value->child(0)
                                                                                                      : value;
  return value != nullptr && value->is(ir::NodeKind::Map) ? value : nullptr;
}

/// Whether running it cannot look at any object.
bool onlyDeclares(const ir::Node& statement) {
  const std::function<bool(const ir::Node*)> isInert = [&](const ir::Node* node) {
    using enum ir::NodeKind;
    return node == nullptr || node->is(Function) || ir::scalarNodes.has(node->kind) ||
           (ir::NodeKinds{Array, Map, Entry}.has(node->kind) && std::ranges::all_of(node->children, isInert));
  };
  return statement.is(ir::NodeKind::Declare) && isInert(statement.child(0));
}

} // namespace

void LateEntries::gather(const ir::Node& block, const Setting& setting) {
  using ir::NodeKind;
  std::map<int, DeclaredObject> objects;   // by variable
  std::map<int, std::size_t> declarations; // the same
  std::size_t lastCode = 0;
  for (std::size_t position = 0; position < block.children.size(); ++position) {
    const ir::Node& statement = block[position];
    if (const ir::Node* literal = objectLiteralIn(statement);
        literal != nullptr && (literal == statement.child(0) || !setting.mayIntercept)) {
      DeclaredObject object{literal, position};
      if (std::ranges::all_of(literal->children, [&](const ir::Node* entry) { return object.takes((*entry)[0]); })) {
        objects.emplace(statement.index, std::move(object));
      }
    }
    declarations.emplace(statement.is(NodeKind::Declare) ? statement.index : -1, position);
    const ir::Node& store = statement.is(NodeKind::Evaluate) ? statement[0] : statement;
    if (store.is(NodeKind::Assign) && store[0].is(NodeKind::Name)) {
      objects.erase(store[0].index);
    }
    const bool storesFunction =
        store.is(NodeKind::Assign) && store[1].is(NodeKind::Function) && !store[0].children.empty();
    const auto found =
        storesFunction && store[0][0].is(NodeKind::Name) ? objects.find(store[0][0].index) : objects.end();
    if (found != objects.end()) {
      DeclaredObject& object = found->second;
      const ir::Node& place = store[0];
      const bool storesHook = place.is(NodeKind::Index) && place.child(1) != nullptr && setting.isHook(place[1]);
      const auto isLater = [&](const ir::Node& one) {
        return one.is(NodeKind::Name) && declarations.contains(one.index) &&
               declarations.at(one.index) > object.position;
      };
      const bool followsCode = lastCode > object.position;
      if ((storesHook || (place.is(NodeKind::Member) && !followsCode)) &&
          (setting.isTopLevel || !ir::contains(store[1], isLater)) && object.takes(storesHook ? place[1] : place)) {
        byLiteral[object.literal].push_back(
            {statement.span, storesHook ? &place[1] : nullptr, place.text, &store[1], followsCode});
        statements.insert(&statement);
        continue;
      }
    }
    lastCode = onlyDeclares(statement) ? lastCode : position;
  }
}

bool requireHooksBeforeUse(translate::Program& program) {
  using namespace translate;
  const auto check = [&](const Node& block, const Node& declaration, const Node& literal, const Function& hook) {
    std::set<const Function*> seen{nullptr};
    std::vector<const Node*> waiting;
    std::ranges::copy_if(block.parts, std::back_inserter(waiting), [&](const Node* one) {
      return one->span.begin >= declaration.span.end && one->span.begin < hook.origin.begin;
    });
    while (!waiting.empty()) {
      const Node& node = *waiting.back();
      waiting.pop_back();
      waiting.insert(waiting.end(), node.parts.begin(), node.parts.end());
      for (const Function* callee :
           node.isCall() ? calleesOf(program, node) : std::vector{node.is(Tag::Operation) ? node.function : nullptr}) {
        if (seen.insert(callee).second && callee->body != nullptr) {
          waiting.push_back(callee->body);
        }
      }
    }
    if (seen.contains(&hook) || program.site(literal.site).isKeyed || declaration.variable->isAssigned) {
      program.noteObstacle(hook.span, "this hook is added after code that may already use its object in that way");
    }
  };
  visit(program, [&](const Node& node, const Where& where) {
    if (node.is(Tag::Declare) && !node.parts.empty()) {
      const Node& literal = node[0].is(Intrinsic::WithPrototype) ? node[0][0] : node[0];
      for (const Node* part : literal.parts) {
        if (part->is(Tag::Function) && part->has(Flag::Early)) {
          check(*where.parent, node, literal, *part->function);
        }
      }
    }
  });
  return false;
}

} // namespace polyexpr::dialects::melon
