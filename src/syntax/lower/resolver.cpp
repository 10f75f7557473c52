#include "syntax/lower/resolver.h"

#include "base/limits/budget.h"
#include "base/limits/stack.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <algorithm>
#include <unordered_map>

namespace polyexpr::lower {
namespace {

using ir::Flag;
using ir::Node;
using ir::NodeKind;
using OwnInitializer = ScopeRules::OwnInitializer;

/// The name under which a declaration, an assignment or an entry stores its value. Empty for other nodes.
std::string_view placeNameOf(const Node& node) {
  const bool hasPlace = (node.is(NodeKind::Assign) || node.is(NodeKind::Entry)) &&
                        ir::NodeKinds{NodeKind::Name, NodeKind::Member, NodeKind::String}.has(node[0].kind);
  return hasPlace ? node[0].text : node.is(NodeKind::Declare) ? node.text : "";
}

class Resolver {
public:
  Resolver(ir::Tree& tree, const ScopeRules& rules, const Surroundings& surroundings)
      : tree_(tree), rules_(rules), surroundings_(surroundings) {}

  Resolution run(Node& root) {
    result_.functions.emplace_back();
    root.scope = openScope();
    for (const std::string& name : surroundings_.inputs) {
      result_.inputs.push_back(globals_[name] = add(name, {}));
      variable(result_.inputs.back()).topLevel = true;
    }
    visitChildren(root);
    return std::move(result_);
  }

private:
  struct Binding {
    int variable; // of a class member: the one that holds its class
    int scope;
    bool isMember = false;
  };

  Variable& variable(int number) { return result_.variables[static_cast<std::size_t>(number)]; }
  FunctionScope& functionAt(int number) { return result_.functions[static_cast<std::size_t>(number)]; }
  std::vector<int>& scopeAt(int number) { return result_.scopes[static_cast<std::size_t>(number)]; }
  bool atTopLevel() const { return open_.size() == 1; }

  int openScope() {
    result_.scopes.emplace_back();
    return open_.emplace_back(static_cast<int>(result_.scopes.size()) - 1);
  }

  void closeScope() {
    std::vector<int>& members = scopeAt(open_.back());
    for (const int member : members) {
      if (auto& bindings = visible_[variable(member).name];
          !bindings.empty() && bindings.back().scope == open_.back()) {
        bindings.pop_back();
      }
    }
    if (const int whole = functionAt(function_).scope; rules_.oneVariablePerCall && whole != open_.back()) {
      const auto cells = std::stable_partition(members.begin(), members.end(),
                                               [&](int member) { return variable(member).storage != Storage::Cell; });
      scopeAt(whole).insert(scopeAt(whole).end(), cells, members.end());
      members.erase(cells, members.end());
    }
    open_.pop_back();
  }

  int add(std::string_view name, Span span) {
    result_.variables.push_back({name, span, function_});
    return scopeAt(open_.back()).emplace_back(static_cast<int>(result_.variables.size()) - 1);
  }

  bool isFromEarlierInput(std::string_view name) const {
    return surroundings_.globals != nullptr && surroundings_.globals->contains(name);
  }

  bool isOutside(std::string_view name) const {
    return isFromEarlierInput(name) || std::ranges::count(rules_.builtins, name) != 0 ||
           rules_.meansOneOf(name, surroundings_.functions);
  }

  int global(std::string_view name, Span span) {
    const auto [entry, isNew] = globals_.try_emplace(name, static_cast<int>(result_.variables.size()));
    if (isNew) {
      result_.variables.push_back({name, span, 0, Storage::Global, true, isOutside(name)});
    }
    return entry->second;
  }

  int declare(std::string_view name, Span span, bool conditional = false) {
    if (atTopLevel() && rules_.topLevelIsGlobal) {
      // The first mention of a name can live in a register, if it is a declaration that is sure to run.
      if (!globals_.contains(name) && !conditional && !surroundings_.keepTopLevel && !isOutside(name)) {
        variable(globals_[name] = add(name, span)).topLevel = true;
      }
      const int number = global(name, span);
      variable(number).declared = true;
      return number;
    }
    std::vector<Binding>& bindings = visible_[name];
    if (!bindings.empty() && bindings.back().scope == open_.back()) {
      syntaxError(span, "{} is already declared in this scope", quote(name));
    }
    const int number = add(name, span);
    bindings.push_back({number, open_.back()});
    variable(number).topLevel = atTopLevel();
    variable(number).mayStayUnset = conditional;
    if (atTopLevel() && surroundings_.keepTopLevel) {
      variable(number).storage = Storage::Global;
    }
    return number;
  }

  int lookUp(const Node& name) {
    if (const auto found = visible_.find(name.text); found != visible_.end() && !found->second.empty()) {
      const int number = found->second.back().variable;
      if (!name.has(Flag::Receiver) || rules_.receiverIsCaptured || variable(number).function == function_) {
        return number;
      }
    }
    if (name.has(Flag::Receiver) && function_ == 0 && rules_.topLevelHasReceiver) {
      unsupported(ErrorKind::Syntax, name.span, quote(name.text) + " at the top level");
    }
    if (name.has(Flag::Receiver)) {
      syntaxError(name.span, "{} has a meaning only inside a method", quote(name.text));
    }
    if (!rules_.undeclaredIsGlobal && !surroundings_.allowFree && !globals_.contains(name.text) &&
        !isOutside(name.text)) {
      if (std::ranges::count(rules_.unsupportedBuiltins, name.text) != 0) {
        unsupported(ErrorKind::Syntax, name.span, quote(name.text));
      }
      puzzled(ErrorKind::Syntax, name.span, "unknown name " + quote(name.text),
              suggestName(name.text, result_, rules_, surroundings_));
    }
    return global(name.text, name.span);
  }

  /// A class member that is named alone becomes a member of its class.
  void name(Node& node) {
    const auto found = visible_.find(node.text);
    if (found == visible_.end() || found->second.empty() || !found->second.back().isMember) {
      return use(node, lookUp(node));
    }
    Node* type = tree_.make(NodeKind::Name, {node.span.begin, node.span.begin}); // not written, so it covers no text
    use(*type, found->second.back().variable);
    node.kind = NodeKind::Member;
    node.children = tree_.keep(std::array{type});
  }

  /// A literal becomes a call, if the program has a variable of its own by the name of the literal's class.
  void literal(Node& node) {
    const std::string_view className = node.is(NodeKind::Array) ? rules_.arrayClass : rules_.mapClass;
    const auto found = visible_.find(className);
    if (!className.empty() && ((found != visible_.end() && !found->second.empty()) || isFromEarlierInput(className))) {
      const Span start{node.span.begin, node.span.begin};
      std::vector<Node*> parts{tree_.make(NodeKind::Call, start, {tree_.make(NodeKind::Name, start, {}, className)})};
      parts.front()->mark = node.span;
      for (Node*& part : node.children) {
        const std::span<Node*> values = part->is(NodeKind::Entry) ? part->children : std::span(&part, 1);
        parts.insert(parts.end(), values.begin(), values.end());
      }
      node.kind = NodeKind::Builtin;
      node.text = "literal";
      node.children = tree_.keep(parts);
    }
    visitChildren(node);
  }

  /// Makes `number` reachable from `function`. Returns the capture that holds it there, or -1 if none is needed.
  int reach(int function, int number, bool copied) {
    Variable& wanted = variable(number);
    if (function == wanted.function) {
      return -1;
    }
    if (wanted.storage == Storage::Register) {
      wanted.storage = !wanted.topLevel ? Storage::Cell : rules_.topLevelIsGlobal ? Storage::Global : Storage::Shared;
    }
    const int parent = functionAt(function).parent;
    const int outer = reach(parent, number, functionAt(parent).copies && !rules_.copiesFromDeclaration);
    if (outer < 0 && wanted.topLevel && (!copied || rules_.copiesFromDeclaration)) {
      return -1;
    }
    std::vector<Capture>& captures = functionAt(function).captures;
    const auto known = std::ranges::find_if(
        captures, [&](const Capture& one) { return one.variable == number && one.copied == copied; });
    const auto position = static_cast<int>(known - captures.begin());
    if (known == captures.end()) {
      captures.push_back({number, outer, copied});
    }
    return position;
  }

  void use(Node& node, int number) {
    Variable& used = variable(number);
    if (used.initializing && rules_.topLevelIsGlobal && used.topLevel) {
      used.storage = Storage::Global; // it may be unset here, which only a global can tell
    } else if (used.initializing && rules_.topLevelStartsUnset && used.topLevel && used.storage == Storage::Register) {
      used.storage = Storage::Shared; // likewise
    } else if (used.initializing && rules_.ownInitializer == OwnInitializer::IsError && used.function == function_) {
      syntaxError(node.span, "{} is read in its own initializer", quote(used.name));
    }
    used.readsItself = used.readsItself || used.initializing;
    node.index = number;
    node.capture = reach(function_, number, functionAt(function_).copies);
  }

  void declaration(Node& node, bool conditional) {
    const bool isRepeated = atTopLevel() && rules_.topLevelIsGlobal && globals_.contains(node.text);
    if (rules_.ownInitializer == OwnInitializer::SeesOuter || isRepeated) {
      visitChild(node, 0);
      node.index = declare(node.text, node.mark, conditional);
      return;
    }
    node.index = declare(node.text, node.mark, conditional);
    variable(node.index).initializing = true;
    visitChild(node, 0);
    variable(node.index).initializing = false;
  }

  void function(Node& node) {
    const int outerFunction = function_;
    const int outerLoops = std::exchange(loops_, 0);
    const bool outerInitializer = std::exchange(inInitializer_, node.has(Flag::Initializer));
    node.index = function_ = static_cast<int>(result_.functions.size());
    result_.functions.push_back({outerFunction, openScope(), -1, node.has(Flag::Copies), {}});
    if (node.has(Flag::NamesItself) && !node.text.empty()) {
      functionAt(function_).ownName = declare(node.text, node.mark);
    }
    for (Node* parameter : node[0].children) {
      parameter->index = declare(parameter->text, parameter->mark);
    }
    if (rules_.bodyHasOwnScope) {
      visit(node[1]);
    } else {
      visitChildren(node[1]);
    }
    closeScope();
    function_ = outerFunction;
    loops_ = outerLoops;
    inInitializer_ = outerInitializer;
  }

  /// A `do` or `for` whose clauses and body are one scope.
  void loopInOneScope(Node& node) {
    const bool counts = node.is(NodeKind::For);
    node.scope = openScope();
    if (counts) {
      visitChild(node, 0);
      visitChild(node, 1);
    }
    const std::size_t before = scopeAt(node.scope).size();
    ++loops_;
    visitChildren(node[counts ? 3 : 0]);
    --loops_;
    for (const int member : std::span(scopeAt(node.scope)).subspan(before)) {
      variable(member).mayStayUnset = true; // a `continue` can skip its declaration
    }
    visitChild(node, counts ? 2 : 1);
    closeScope();
  }

  void handler(Node& node) {
    visit(node[2]);
    node.scope = openScope();
    node[3].index = declare(node[3].text, node[3].mark);
    visit(node[4]);
    closeScope();
  }

  void loop(Node& node) {
    if (node.is(NodeKind::ForEach)) {
      node.scope = openScope();
      declaration(node, false);
    } else if (node.is(NodeKind::While)) {
      visit(node[0]);
    }
    Node& body = node[node.is(NodeKind::DoWhile) ? 0 : 1];
    ++loops_;
    visit(body, true);
    --loops_;
    if (node.is(NodeKind::ForEach)) {
      closeScope();
    } else if (node.is(NodeKind::DoWhile)) {
      visit(node[1]);
    } else if (rules_.loopSharesScope) {
      std::swap(node.scope, body.scope);
    }
  }

  void classDeclaration(Node& node, bool conditional) {
    visitChild(node, 0);
    node.index = declare(node.text, node.mark, conditional);
    classBody(node);
  }

  void classBody(Node& node) {
    // `super` and the members find the class in a variable that no program can assign. Where a body is a scope, its
    // class is made once, and no function need copy that.
    if (rules_.classBodyIsScope) {
      node.scope = static_cast<int>(result_.variables.size());
      result_.variables.push_back({node.text, node.mark, 0, Storage::Shared, true});
    } else {
      node.scope = add("super", node.mark);
    }
    classes_.push_back(&node);
    const int body = -node.scope - 1; // stands for a scope, and is no real one's number
    const std::span<Node* const> members = node.children.subspan(1);
    std::vector<std::string_view> declared;
    for (Node* member : members) {
      if (rules_.classBodyIsScope && member->is(NodeKind::Entry)) {
        std::vector<Binding>& bindings = visible_[declared.emplace_back((*member)[0].text)];
        if (!bindings.empty() && bindings.back().scope == body) {
          syntaxError((*member)[0].span, "{} is already declared in this class", quote((*member)[0].text));
        }
        bindings.push_back({node.scope, body, true});
      }
      if (member->is(NodeKind::Entry) && (*member)[1].is(NodeKind::Class)) { // a member, and no variable
        requireStack(member->span);
        visitChild((*member)[1], 0);
        classBody((*member)[1]);
      } else {
        visit(*member);
      }
    }
    for (const std::string_view name : declared) {
      visible_[name].pop_back();
    }
    classes_.pop_back();
  }

  void visitChild(Node& node, std::size_t position, bool conditional = false) {
    Budget::tick();
    if (Node* child = node.child(position)) {
      visit(*child, conditional);
      node.flags |= child->flags & Flag::Assigns;
      if (child->is(NodeKind::Function)) {
        functionAt(child->index).storedAs = placeNameOf(node);
      }
    }
  }

  void visitChildren(Node& node) {
    for (std::size_t position = 0; position < node.children.size(); ++position) {
      visitChild(node, position, node.is(NodeKind::If));
    }
  }

  /// `conditional`: the node is the unbraced body of a branch or loop.
  void visit(Node& node, bool conditional = false) {
    if (!node.children.empty()) {
      requireStack(node.span);
    }
    switch (node.kind) {
    case NodeKind::Name: return name(node);
    case NodeKind::Array:
    case NodeKind::Map: return literal(node);
    case NodeKind::Declare: return declaration(node, conditional);
    case NodeKind::Function: return function(node);
    case NodeKind::Class: return classDeclaration(node, conditional);
    case NodeKind::While:
    case NodeKind::ForEach: return loop(node);
    case NodeKind::DoWhile: return rules_.loopSharesScope ? loopInOneScope(node) : loop(node);
    case NodeKind::For: return loopInOneScope(node);
    case NodeKind::Try: return handler(node);
    case NodeKind::Binary: return chain(node);
    case NodeKind::Block:
      node.scope = openScope();
      visitChildren(node);
      return closeScope();
    case NodeKind::Assign:
    case NodeKind::Step:
      visitChildren(node);
      node.flags |= Flag::Assigns;
      if (node[0].is(NodeKind::Name)) {
        variable(node[0].index).assigned = true;
      }
      return;
    case NodeKind::Super:
      if (classes_.empty() || classes_.back()->child(0) == nullptr) {
        syntaxError(node.span, "'super' has a meaning only inside a class{}", classes_.empty() ? "" : " with a parent");
      }
      return use(node, classes_.back()->scope);
    default: checkJump(node); return visitChildren(node);
    }
  }

  void chain(Node& top) {
    if (!top[0].is(NodeKind::Binary)) {
      return visitChildren(top);
    }
    const std::vector<Node*> spine = ir::leftSpine(top);
    visitChild(*spine.front(), 0);
    for (Node* link : spine) {
      link->flags |= (*link)[0].flags & Flag::Assigns;
      visitChild(*link, 1);
    }
  }

  void checkJump(const Node& node) const {
    if ((node.is(NodeKind::Break) || node.is(NodeKind::Continue)) && loops_ == 0) {
      syntaxError(node.span, "'{}' has a meaning only inside a loop", ir::nodeKindName(node.kind));
    }
    if (node.is(NodeKind::Return) && function_ == 0 && !rules_.topLevelReturn) {
      syntaxError(node.span, "'return' has a meaning only inside a function");
    }
    if (node.is(NodeKind::Return) && inInitializer_ && node.child(0) != nullptr) {
      syntaxError(node.span, "an initializer cannot return a value");
    }
  }

  ir::Tree& tree_;
  const ScopeRules& rules_;
  const Surroundings& surroundings_;
  Resolution result_;
  std::unordered_map<std::string_view, std::vector<Binding>> visible_; // innermost last
  std::unordered_map<std::string_view, int> globals_;
  std::vector<int> open_;
  std::vector<const Node*> classes_;
  int function_ = 0;
  int loops_ = 0;
  bool inInitializer_ = false;
};

} // namespace

Resolution resolve(ir::Tree& tree, const ScopeRules& rules, const Surroundings& surroundings) {
  return Resolver(tree, rules, surroundings).run(*tree.root);
}

std::string suggestName(std::string_view name, const Resolution& resolution, const ScopeRules& rules,
                        const Surroundings& surroundings) {
  std::vector<std::string_view> candidates = rules.builtins;
  candidates.insert(candidates.end(), surroundings.functions.begin(), surroundings.functions.end());
  for (const Variable& variable : resolution.variables) {
    if (variable.declared || variable.assigned) {
      candidates.push_back(variable.name);
    }
  }
  if (surroundings.globals != nullptr) {
    // A long session has too many names to read them all for every input. A misspelling mostly sorts near its name.
    constexpr int reach = 100;
    const auto near = surroundings.globals->lower_bound(name);
    candidates.insert(candidates.end(), std::ranges::prev(near, reach, surroundings.globals->begin()),
                      std::ranges::next(near, reach, surroundings.globals->end()));
  }
  return std::string(closest(name, candidates));
}

} // namespace polyexpr::lower
