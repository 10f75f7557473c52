// A named function stays a closure where it can. One that calls itself, is used before its declaration, or is called
// by a method becomes a static method. Such code sees no variables, so it gets those that it needs as arguments.

#include "translate/target/closures.h"

#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

using Variables = std::vector<Variable*>;

class Lifting {
public:
  explicit Lifting(Program& program) : program_(program) {}

  void run() {
    chooseFunctions();
    const std::vector<Front> fronts = addFronts();
    findNeeds();
    announce();
    boxChanging();
    needs_.clear();
    findNeeds();
    passNeeds();
    for (const auto& [entry, declaration] : fronts) {
      Function& front = *declaration->value().function;
      for (std::size_t position = 0; position < front.parameters.size(); ++position) {
        front.parameters[position]->outside = entry->function->parameters[position]->outside;
      }
      front.isEntry = std::exchange(entry->function->isEntry, false);
      entry->function = &front;
    }
  }

private:
  /// A closure that keeps the name and the parameters of an entry point, which has become a static method.
  using Front = std::pair<Entry*, Node*>;

  std::vector<Front> addFronts() {
    std::map<const Function*, Entry*> lifted;
    for (Entry& entry : program_.entries) {
      if (entry.function != nullptr && entry.function->isStatic && entry.function->owner == nullptr) {
        lifted[entry.function] = &entry;
      }
    }
    std::vector<Front> fronts;
    visit(program_, [&](Node& block, const Where&) {
      if (block.is(Tag::Block) && !lifted.empty()) {
        for (Node* statement : std::exchange(block.parts, {})) {
          block.parts.push_back(statement);
          if (const auto entry = lifted.find(statement->is(Tag::Declare) ? functionIn(statement->variable) : nullptr);
              entry != lifted.end()) {
            program_.hold(program_.read(statement->variable), block.parts, statement->variable->name);
            fronts.emplace_back(entry->second, block.parts.back());
          }
        }
      }
    });
    return fronts;
  }

  /// The function that a variable always holds; null if there is none.
  static Function* functionIn(const Variable* variable) {
    const Node* declaration = variable != nullptr && !variable->isAssigned ? variable->declaration : nullptr;
    return declaration != nullptr && declaration->is(Tag::Declare) && !declaration->parts.empty() &&
                   declaration->value().is(Tag::Function)
               ? declaration->value().function
               : nullptr;
  }

  /// Code that must have the same parameters shares a group: all methods of one name do.
  static std::string groupOf(const Function& function) {
    const bool isMethod = function.owner != nullptr && function.name != hookKey(Op::Initialize);
    return isMethod ? function.name : std::to_string(function.site) + "#";
  }

  /// Empty unless the node names code that is apart.
  static std::string groupNamedBy(const Node& node) {
    if (node.is(Tag::Send) && (node.name != hookKey(Op::Initialize) || node.owner == nullptr)) {
      return node.name;
    }
    const Function* named = node.is(Tag::New) || node.is(Tag::Send) ? node.owner->method(hookKey(Op::Initialize))
                            : node.is(Tag::Helper)                  ? node.function
                            : node.is(Tag::Read)                    ? functionIn(node.variable)
                                                                    : nullptr;
    return named != nullptr && (named->isStatic || named->owner != nullptr) ? groupOf(*named) : "";
  }

  void lift(Function* function) {
    if (function != nullptr && function->owner == nullptr && !std::exchange(function->isStatic, true)) {
      apart_.push_back(function);
    }
  }

  void chooseFunctions() {
    std::set<const Variable*> declared;
    std::set<const Function*> complete; // the helpers whose bodies have been walked
    visit(program_, [&](const Node& node, const Where& where) {
      complete.insert(where.parent == nullptr ? where.function : nullptr);
      if (node.is(Tag::Declare)) {
        declared.insert(node.variable);
      } else if (node.is(Tag::Class)) {
        apart_.insert(apart_.end(), node.owner->methods.begin(), node.owner->methods.end());
      } else if (node.is(Tag::Read) && (!declared.contains(node.variable) || where.inHelper)) {
        lift(functionIn(node.variable));
      }
      if (node.is(Tag::Helper) && !program_.isSnippet) { // so that it can stand after the program
        lift(node.function);
      }
      if (where.inHelper &&
          ((node.variable != nullptr && node.variable->owner == nullptr) || node.is(Tag::Send) || node.is(Tag::New))) {
        lift(where.function); // a helper stands before all variables
      }
      if (node.is(Tag::Helper) && (!complete.contains(node.function) || (where.inHelper && node.function->isStatic))) {
        lift(node.function);
        lift(where.inHelper ? where.function : nullptr);
      }
    });
    for (std::size_t next = 0; next < apart_.size(); ++next) {
      for (const Variable* variable : capturesOf(*apart_[next])) {
        lift(functionIn(variable));
      }
      visitBelow(*apart_[next]->body, [&](const Node& node) { lift(node.is(Tag::Helper) ? node.function : nullptr); });
    }
  }

  /// The variables from outside that `top` uses, itself or through the code that it names.
  Variables neededBy(Node& top, std::span<Variable* const> parameters) {
    std::set<const Variable*> known(parameters.begin(), parameters.end());
    Variables used;
    visitBelow(top, [&](const Node& node) {
      if (node.is(Tag::Function)) {
        known.insert(node.function->parameters.begin(), node.function->parameters.end());
      }
      if (const std::string group = groupNamedBy(node); !group.empty()) {
        used.insert(used.end(), needs_[group].begin(), needs_[group].end());
      } else if (node.isStatement()) {
        known.insert(node.variable);
      } else if (node.variable != nullptr) {
        used.push_back(node.variable);
      }
    });
    std::erase_if(used, [&](const Variable* one) { return !known.insert(one).second; });
    return used;
  }

  void findNeeds() {
    for (bool hasGrown = true; std::exchange(hasGrown, false);) {
      for (Function* function : apart_) {
        for (Variable* variable : neededBy(*function->body, function->parameters)) {
          if (Variables& needs = needs_[groupOf(*function)]; std::ranges::count(needs, variable) == 0) {
            needs.push_back(variable);
            hasGrown = true;
          }
        }
      }
    }
  }

  static bool isApart(const Node& statement) {
    const Function* function = statement.is(Tag::Declare) ? functionIn(statement.variable) : nullptr;
    return statement.is(Tag::Class) || (function != nullptr && function->isStatic);
  }

  /// A variable that is handed on before its declaration is declared at the start of its block.
  void announce() {
    visit(program_, [&](Node& block, const Where&) {
      std::set<const Variable*> used;
      Nodes announcements;
      if (block.is(Tag::Block)) {
        for (Node*& statement : block.parts) {
          if (isApart(*statement)) {
            continue;
          }
          for (Node* part : statement->parts) {
            std::ranges::copy(neededBy(*part, {}), std::inserter(used, used.end()));
          }
          if (statement->is(Tag::Declare) && used.contains(statement->variable) && !statement->parts.empty()) {
            announcements.push_back(program_.declare(statement->variable, nullptr));
            statement = program_.assign(statement->variable, statement->parts[0]);
          }
        }
      }
      block.parts.insert(afterHeading(block.parts), announcements.begin(), announcements.end());
    });
    survey(program_);
  }

  void boxChanging() {
    std::set<Variable*> changing;
    visit(program_, [&](const Node& node, const Where&) {
      if (node.is(Tag::Assign) && node.variable->isCaptured) {
        changing.insert(node.variable);
      }
    });
    box(program_, changing);
  }

  /// As a value, a static method is wrapped in a closure that holds what it needs.
  Node* wrapped(const Node& read, const Function& function) {
    Function* wrapper = program_.function("");
    Nodes call{program_.read(read.variable)};
    for (const Variable* parameter : function.parameters) {
      call.push_back(program_.read(wrapper->parameters.emplace_back(program_.variable(parameter->name))));
    }
    wrapper->body = program_.block({program_.give(program_.make(Tag::Call, std::move(call)))});
    return program_.closure(wrapper);
  }

  void passNeeds() {
    rewrite(program_, [&](Node& node, const Where& where) -> Node* {
      const bool isValue = node.is(Tag::Read) && !groupNamedBy(node).empty() &&
                           !(where.parent->is(Tag::Call) && where.parent->parts[0] == &node);
      return isValue ? wrapped(node, *functionIn(node.variable)) : nullptr;
    });
    visit(program_, [&](Node& node, const Where&) {
      if (!node.is(Tag::Read)) {
        for (Variable* variable : needs_[groupNamedBy(node.is(Tag::Call) && node[0].is(Tag::Read) ? node[0] : node)]) {
          node.parts.push_back(program_.read(variable));
        }
      }
    });
    for (Function* function : apart_) {
      for (const Variable* variable : needs_[groupOf(*function)]) {
        Variable* parameter = function->parameters.emplace_back(program_.variable(variable->name));
        parameter->standsFor = variable;
        replaceVariable(*function->body, variable, parameter);
      }
    }
  }

  Program& program_;
  std::vector<Function*> apart_; // methods, and lifted functions
  std::map<std::string, Variables> needs_;
};

} // namespace

void liftFunctions(Program& program) { Lifting(program).run(); }

} // namespace polyexpr::translate
