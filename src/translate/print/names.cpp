// A variable keeps its name unless the target forbids that, or it would hide one that is still needed.

#include "translate/print/names.h"

#include "base/text/suggest.h"
#include "translate/passes.h"
#include "translate/walk.h"

#include <unordered_map>

namespace polyexpr::translate {
namespace {

class Namer {
public:
  explicit Namer(Program& program) : program_(program), target_(program.target) {}

  void run() {
    nameMembers();
    flattenAll();
    // The first walk only counts, so that the second knows where each variable is used and each scope ends.
    for (const bool isNaming : {false, true}) {
      isNaming_ = isNaming;
      now_ = 0;
      scopesSeen_ = 0;
      open();
      std::ranges::for_each(program_.freeVariables, [&](Variable* one) { bind(*one); });
      for (const Node* statement : program_.root->parts) { // callers know these by their names
        const bool isEntry = statement->is(Tag::Declare) && !statement->parts.empty() &&
                             statement->value().is(Tag::Function) && statement->value().function->isEntry;
        if (isEntry || (statement->is(Tag::Class) && statement->owner->isEntry)) {
          bind(isEntry ? *statement->variable : *statement->owner->variable);
        }
      }
      for (const Node* statement : program_.root->parts) {
        if (statement->is(Tag::Class) || (statement->is(Tag::Declare) && !statement->variable->isField)) {
          bind(statement->is(Tag::Class) ? *statement->owner->variable : *statement->variable);
        }
      }
      for (Function* helper : program_.helpers) {
        Variable*& holder = helpers_[helper];
        bind(*(holder = holder != nullptr ? holder : program_.variable(helper->name)));
        helper->name = holder->name;
      }
      std::ranges::for_each(program_.helpers, [&](Function* helper) { function(*helper); });
      std::ranges::for_each(program_.root->parts, [&](Node* statement) { walk(*statement); });
      close();
      bound_.clear();
    }
  }

private:
  struct Scope {
    std::size_t number;
    std::size_t start;
    std::vector<std::string> names = {};
  };

  void flattenAll() {
    visit(program_, [](Node& node, const Where&) {
      if (node.is(Tag::Block)) {
        flatten(node.parts);
      }
    });
  }

  bool isName(const std::string& name) {
    const auto [known, isNew] = areNames_.try_emplace(name);
    if (isNew) {
      const std::vector<parse::Token> tokens = target_.syntax.grammar().tokenize(name);
      known->second = tokens.size() == 1 && tokens.front().is(parse::TokenClass::Name) && tokens.front().text == name &&
                      name.find("::") == std::string::npos;
    }
    return known->second;
  }

  /// The first of `name`, `name_2` and so on that is allowed and that `isFree` accepts.
  std::string choose(const std::string& own, std::string_view reserved,
                     const std::function<bool(const std::string&)>& isFree) {
    const auto isAllowed = [&](const std::string& name) { return isName(name) && !isAmong(name, reserved); };
    const std::string wanted = program_.renames.take(own, isAllowed).value_or(own);
    std::string stem = isName(wanted) ? wanted : transliterated(wanted);
    stem += isName(stem) && !isAmong(stem, reserved) ? "" : "_";
    if (isFree(stem)) {
      return stem;
    }
    constexpr int fewest = 8; // beyond that, names are not tried again, which would take quadratic time
    int& last = lastSuffix_[stem];
    for (int suffix = 2;; suffix = suffix == fewest ? std::max(last, suffix) + 1 : suffix + 1) {
      if (std::string name = fmt::format("{}_{}", stem, suffix); isFree(name)) {
        last = std::max(last, suffix);
        return name;
      }
    }
  }

  void nameMembers() {
    std::vector<std::string> keys;
    visit(program_, [&](const Node& node, const Where&) {
      if (node.is(Tag::Class)) {
        for (const Function* method : node.owner->methods) {
          keys.push_back(method->name);
        }
      }
      if (node.is(Tag::Field) || node.is(Tag::SetField) || node.is(Tag::Send)) {
        keys.push_back(node.name);
      }
    });
    std::stable_partition(keys.begin(), keys.end(), [](const std::string& key) { return !key.starts_with('#'); });
    std::set<std::string> taken;
    const std::vector<eval::Hook>& hooks = target_.semantics.hooks.hooks;
    for (const std::string& key : keys) {
      if (program_.memberNames.contains(key)) {
        continue;
      }
      const Op op = hookOf(key);
      const auto hook = std::ranges::find(hooks, op, &eval::Hook::op);
      const auto isFree = [&](const std::string& name) {
        return !taken.contains(name) && std::ranges::count(hooks, name, &eval::Hook::name) == 0;
      };
      const std::string wanted = op == Op::Initialize  ? "init"
                                 : op == Op::TypeOf    ? "className"
                                 : op == Op::Assign    ? "copy"
                                 : op == Op::Identical ? "serial"
                                                       : program_.wordFor(key);
      program_.memberNames[key] = hook != hooks.end() && (op == Op::Initialize || program_.operatorKeys.contains(key))
                                      ? std::string(hook->name)
                                      : *taken.insert(choose(wanted, target_.idioms.reservedMembers, isFree)).first;
    }
  }

  void open() {
    scopes_.push_back({scopesSeen_++, now_});
    ends_.resize(std::max(ends_.size(), scopesSeen_));
  }

  void close() {
    ends_[scopes_.back().number] = now_;
    for (const std::string& name : scopes_.back().names) {
      visible_[name].pop_back();
    }
    scopes_.pop_back();
  }

  void bind(Variable& variable) {
    if (!isNaming_) {
      classDepths_.emplace(&variable, classes_.size());
    }
    if (!isNaming_ || variable.isNamed || !bound_.insert(&variable).second) {
      return;
    }
    const Scope& scope = scopes_.back();
    const auto isFree = [&](const std::string& name) {
      return !hiddenBy_[&variable].contains(name) &&
             std::ranges::none_of(visible_[name], [&](const std::pair<Variable*, std::size_t>& other) {
               const std::vector<std::size_t>& uses = uses_[other.first];
               const auto next = std::ranges::lower_bound(uses, scope.start);
               return other.second == scope.number || (next != uses.end() && *next <= ends_[scope.number]);
             });
    };
    variable.name = variable.isReceiver && !target_.syntax.receiver.empty()
                        ? std::string(target_.syntax.receiver)
                        : choose(variable.isReceiver ? "this" : variable.name, target_.idioms.reservedNames, isFree);
    visible_[variable.name].emplace_back(&variable, scope.number);
    scopes_.back().names.push_back(variable.name);
  }

  void use(const Variable* variable) {
    if (isNaming_ || variable == nullptr) {
      return;
    }
    uses_[variable].push_back(now_);
    // In a dialect with a root class, a class is a scope, where the bare name of a method hides what is outside.
    for (std::size_t depth = classDepths_[variable]; depth < classes_.size() && !target_.notation.rootClass.empty();
         ++depth) {
      for (const Function* method : classes_[depth]->methods) {
        hiddenBy_[variable].insert(program_.memberNames.at(method->name));
      }
    }
  }

  void function(Function& code, Variable* ownName = nullptr) {
    ++now_;
    open();
    use(target_.syntax.functionFlags.has(ir::Flag::NamesItself) ? ownName : nullptr);
    std::ranges::for_each(code.parameters, [&](Variable* one) { bind(*one); });
    std::ranges::for_each(code.body->parts, [&](Node* statement) { walk(*statement); });
    close();
  }

  void members(Class& type) {
    bind(*type.variable);
    use(type.parent != nullptr ? type.parent->variable : nullptr);
    if (isNaming_ && !target_.notation.hasStaticTypes) {
      type.name = type.variable->name;
    }
    if (type.isAnnounced && !target_.idioms.hasPrototypes) { // it is declared under another name, and then assigned
      Variable*& own = announced_[&type];
      bind(*(own = own != nullptr ? own : program_.variable(type.name + "Class")));
      type.name = isNaming_ ? own->name : type.name;
    }
    open();
    for (const Class* ancestor = &type; ancestor != nullptr; ancestor = ancestor->parent) {
      for (const Node* field : ancestor->fields) {
        bound_.erase(field->variable);
        bind(*field->variable);
      }
    }
    classes_.push_back(&type);
    for (Function* method : type.methods) {
      function(*method);
    }
    classes_.pop_back();
    close();
  }

  void walk(Node& node) {
    ++now_;
    if (node.is(Tag::Class)) {
      return members(*node.owner);
    }
    if (node.is(Tag::Loop) && target_.syntax.scopes.loopSharesScope) { // its condition and step see the body's names
      open();
      walk(node.condition());
      for (const Node* block : std::span(node.parts).subspan(1)) {
        std::ranges::for_each(block->parts, [&](Node* statement) { walk(*statement); });
      }
      return close();
    }
    if (node.is(Tag::Try)) { // the error and the handler's own variables share a scope
      walk(node[0]);
      open();
      bind(*node.variable);
      std::ranges::for_each(node[1].parts, [&](Node* statement) { walk(*statement); });
      return close();
    }
    const bool isScope = node.is(Tag::Block) || node.is(Tag::ForEach);
    if (isScope) {
      open();
    }
    node.isStatement() && node.variable != nullptr ? bind(*node.variable) : use(node.variable);
    use(node.owner != nullptr ? node.owner->variable : node.is(Tag::Helper) ? helpers_[node.function] : nullptr);
    for (Node* part : node.parts) {
      part->is(Tag::Function) ? function(*part->function, node.is(Tag::Declare) ? node.variable : nullptr)
                              : walk(*part);
    }
    if (isScope) {
      close();
    }
  }

  Program& program_;
  const Language& target_;
  bool isNaming_ = false;
  std::size_t now_ = 0; // counts the nodes walked
  std::size_t scopesSeen_ = 0;
  std::vector<Scope> scopes_;
  std::vector<std::size_t> ends_;
  std::unordered_map<const Variable*, std::vector<std::size_t>> uses_;
  std::unordered_map<std::string, std::vector<std::pair<Variable*, std::size_t>>> visible_; // with their scopes
  std::unordered_map<std::string, bool> areNames_;
  std::unordered_map<std::string, int> lastSuffix_;
  std::vector<const Class*> classes_; // round the node being walked
  std::unordered_map<const Variable*, std::size_t> classDepths_;
  std::unordered_map<const Variable*, std::set<std::string>> hiddenBy_;
  std::set<const Variable*> bound_;
  std::map<const Function*, Variable*> helpers_;
  std::map<const Class*, Variable*> announced_;
};

} // namespace

void chooseNames(Program& program) { Namer(program).run(); }

} // namespace polyexpr::translate
