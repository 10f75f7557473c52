// A parameter has the types of all its arguments at once. Where the target cannot test for those, or has to declare
// one, a function that is called with integers here and with strings there is better written twice.

#include "translate/passes.h"

#include "translate/inference.h"
#include "translate/target/closures.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// Whether each variable of the function is declared before its first use, and it declares no class.
bool canBeCopied(Function& function) {
  std::set<const Variable*> used;
  bool isSo = true;
  visitBelow(*function.body, [&](const Node& node) {
    const bool isNew = node.variable == nullptr || used.insert(node.variable).second;
    isSo = isSo && !node.is(Tag::Class) && (isNew || !node.isStatement());
  });
  return isSo;
}

class Specializer {
public:
  explicit Specializer(Program& program) : program_(program) {}

  /// Returns whether any call has got another callee.
  bool step() {
    inferTypesApart(program_);
    calls_.clear();
    visit(program_, [&](Node& node, const Where&) {
      if (node.is(Tag::Operation) && node.op == Op::Call && node.name.empty() && node[0].is(Tag::Read)) {
        calls_[node[0].variable].push_back(&node);
      }
    });
    bool hasChanged = false;
    for (Node*& statement : program_.root->parts) {
      const bool isFunction =
          statement->is(Tag::Declare) && !statement->parts.empty() && statement->value().is(Tag::Function);
      const Variable* name = statement->variable;
      const bool isOnlyCalled = isFunction && !name->isAssigned && std::ssize(calls_[name]) == name->reads;
      if (Node* versions = isOnlyCalled ? split(*statement, calls_[name]) : nullptr) {
        statement = versions;
        hasChanged = true;
      }
    }
    return hasChanged;
  }

private:
  /// What the target would have to tell apart. None for a type that is itself a mixture.
  std::optional<std::string> shapeOf(const Type& type, int depth = 0) {
    constexpr int deepest = 3;
    KindSet kinds = type.kinds - Kind::Null;
    if (program_.source.semantics.operands.oneNumberType && kinds.has(Kind::Integer)) {
      kinds = (kinds - Kind::Integer) | Kind::Real;
    }
    Type inside;
    for (const Type::Origin origin : type.origins) {
      const AllocationSite& site = program_.site(origin);
      inside.join(origin.kind == Kind::Function ? site.function->result : site.elements);
    }
    std::optional<std::string> rest = inside.empty() || depth == deepest ? "" : shapeOf(inside, depth + 1);
    if (!rest && kinds == Kind::Function) { // its result may be mixed only because the callee is not split yet
      rest = "";
    }
    return kinds.size() > 1 || !rest
               ? std::nullopt
               : std::optional(fmt::format("{}({})", kinds.empty() ? "" : types::kindsText(kinds), *rest));
  }

  std::optional<std::string> signatureOf(const Node& call) {
    std::string signature;
    for (const Node* argument : std::span(call.parts).subspan(1)) {
      const std::optional<std::string> shape = shapeOf(argument->type);
      if (!shape || argument->type.empty()) {
        return std::nullopt;
      }
      signature += *shape;
    }
    return signature;
  }

  /// The declarations that take the place of this one; null if it stays as it is.
  Node* split(Node& declaration, Nodes calls) {
    Function& function = *declaration.value().function;
    std::map<std::string, Variable*>& versions = versions_[&function];
    const auto isMixed = [&](const Variable* parameter) { return !shapeOf(parameter->type); };
    if (copies_.contains(&function) || (versions.empty() && std::ranges::none_of(function.parameters, isMixed)) ||
        !canBeCopied(function)) {
      return nullptr;
    }
    visitBelow(*function.body, [&](Node& node) { // its calls of itself stay within their version
      if (!node.parts.empty() && node[0].variable == declaration.variable) {
        std::erase(calls, &node);
      }
    });
    if (calls.size() < 2 && versions.empty()) {
      return nullptr;
    }
    Nodes declarations;
    const std::size_t moved = std::erase_if(calls, [&](Node* call) {
      const std::optional<std::string> signature = signatureOf(*call);
      if (signature && !versions.contains(*signature)) {
        versions[*signature] = version(declaration, declarations);
      }
      call->operand().variable = signature ? versions.at(*signature) : call->operand().variable;
      return signature.has_value();
    });
    if (!calls.empty() || function.isEntry) {
      declarations.insert(function.isEntry ? declarations.begin() : declarations.end(), &declaration); // for its name
    }
    return moved > 0 ? program_.block(std::move(declarations)) : nullptr;
  }

  Variable* version(const Node& declaration, Nodes& declarations) {
    program_.place = declaration.span;
    Function* copy = *copies_.insert(program_.copy(*declaration.value().function)).first;
    copy->isEntry = false;
    copy->isVersion = declaration.value().function->isVersion = true;
    Variable* name = program_.hold(program_.closure(copy), declarations, declaration.variable->name);
    replaceVariable(*copy->body, declaration.variable, name);
    visitBelow(*copy->body, [&](const Node& node) { calls_.erase(node.variable); }); // these have more calls now
    return name;
  }

  Program& program_;
  std::map<const Variable*, Nodes> calls_;                               // by callee
  std::map<const Function*, std::map<std::string, Variable*>> versions_; // by signature
  std::set<Function*> copies_;
};

} // namespace

bool specialize(Program& program) {
  if (program.source.notation.hasStaticTypes || !(program.isSecondTry || program.target.notation.hasStaticTypes)) {
    return false;
  }
  constexpr int mostRounds = 8; // each reaches one level further down the calls
  Specializer specializer(program);
  for (int round = 0; round < mostRounds && specializer.step(); ++round) {
  }
  return true;
}

bool mergeVersions(Program& program) {
  const auto isVersion = [](const Node& one) {
    return one.is(Tag::Declare) && !one.parts.empty() && one.value().is(Tag::Function) && !one.variable->isAssigned &&
           one.value().function->isVersion && one.value().function->isReached && !one.value().function->isEntry;
  };
  const auto isAlike = [](const Node& one, const Node& other) {
    return one.span.begin == other.span.begin &&
           std::ranges::equal(one.value().function->parameters, other.value().function->parameters, {}, &Variable::type,
                              &Variable::type);
  };
  std::map<const Variable*, Variable*> merged;
  Nodes kept;
  std::erase_if(program.root->parts, [&](Node* statement) {
    if (!isVersion(*statement)) {
      kept.clear(); // the versions of a function stand together
      return false;
    }
    const auto twin = std::ranges::find_if(kept, [&](const Node* one) { return isAlike(*one, *statement); });
    if (twin == kept.end()) {
      kept.push_back(statement);
      return false;
    }
    return merged.emplace(statement->variable, (*twin)->variable).second;
  });
  if (!merged.empty()) {
    rewrite(program, [&](const Node& node, const Where&) {
      return node.is(Tag::Read) && merged.contains(node.variable) ? program.read(merged.at(node.variable)) : nullptr;
    });
  }
  return !merged.empty();
}

} // namespace polyexpr::translate
