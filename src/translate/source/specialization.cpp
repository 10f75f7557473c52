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
  visitBelow(*function.body, [&](const Term& term) {
    const bool isNew = term.variable == nullptr || used.insert(term.variable).second;
    isSo = isSo && !term.is(Tag::Class) && (isNew || !term.isStatement());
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
    visit(program_, [&](Term& term, const Where&) {
      if (term.is(Tag::Operation) && term.op == Op::Call && term.name.empty() && term[0].is(Tag::Read)) {
        calls_[term[0].variable].push_back(&term);
      }
    });
    bool hasChanged = false;
    for (Term*& statement : program_.root->parts) {
      const bool isFunction =
          statement->is(Tag::Declare) && !statement->parts.empty() && statement->value().is(Tag::Function);
      const Variable* name = statement->variable;
      const bool isOnlyCalled = isFunction && !name->isAssigned && std::ssize(calls_[name]) == name->reads;
      if (Term* versions = isOnlyCalled ? split(*statement, calls_[name]) : nullptr) {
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
      const Site& site = program_.site(origin);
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

  std::optional<std::string> signatureOf(const Term& call) {
    std::string signature;
    for (const Term* argument : std::span(call.parts).subspan(1)) {
      const std::optional<std::string> shape = shapeOf(argument->type);
      if (!shape || argument->type.empty()) {
        return std::nullopt;
      }
      signature += *shape;
    }
    return signature;
  }

  /// The declarations that take the place of this one; null if it stays as it is.
  Term* split(Term& declaration, Terms calls) {
    Function& function = *declaration.value().function;
    std::map<std::string, Variable*>& versions = versions_[&function];
    const auto isMixed = [&](const Variable* parameter) { return !shapeOf(parameter->type); };
    if (copies_.contains(&function) || (versions.empty() && std::ranges::none_of(function.parameters, isMixed)) ||
        !canBeCopied(function)) {
      return nullptr;
    }
    visitBelow(*function.body, [&](Term& term) { // its calls of itself stay within their version
      if (!term.parts.empty() && term[0].variable == declaration.variable) {
        std::erase(calls, &term);
      }
    });
    if (calls.size() < 2 && versions.empty()) {
      return nullptr;
    }
    Terms declarations;
    const std::size_t moved = std::erase_if(calls, [&](Term* call) {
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

  Variable* version(const Term& declaration, Terms& declarations) {
    program_.place = declaration.span;
    Function* copy = *copies_.insert(program_.copy(*declaration.value().function)).first;
    copy->isEntry = false;
    Variable* name = program_.hold(program_.closure(copy), declarations, declaration.variable->name);
    replaceVariable(*copy->body, declaration.variable, name);
    visitBelow(*copy->body, [&](const Term& term) { calls_.erase(term.variable); }); // these have more calls now
    return name;
  }

  Program& program_;
  std::map<const Variable*, Terms> calls_;                               // by callee
  std::map<const Function*, std::map<std::string, Variable*>> versions_; // by signature
  std::set<Function*> copies_;
};

} // namespace

bool specialize(Program& program) {
  if (program.source.idioms.hasStaticTypes || !(program.isSecondTry || program.target.idioms.hasStaticTypes)) {
    return false;
  }
  constexpr int mostRounds = 8; // each reaches one level further down the calls
  Specializer specializer(program);
  for (int round = 0; round < mostRounds && specializer.step(); ++round) {
  }
  return true;
}

} // namespace polyexpr::translate
