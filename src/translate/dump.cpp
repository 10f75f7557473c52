#include "translate/dump.h"

#include "base/limits/stack.h"
#include "translate/intrinsics.h"

#include <fmt/format.h>

namespace polyexpr::translate {
namespace {

constexpr std::size_t many = SIZE_MAX;

struct Form {
  std::string_view word;
  std::size_t least, most; // parts
};

// In the order of the tags.
constexpr auto forms = std::to_array<Form>({
    {"null", 0, 0},        {"bool", 0, 0},      {"number", 0, 0},        {"string", 0, 0},      {"read", 0, 0},
    {"class-value", 0, 0}, {"list", 0, many},   {"dictionary", 0, many}, {"function", 0, 0},    {"operation", 0, many},
    {"primitive", 1, 2},   {"intrinsic", 0, 3}, {"helper", 0, many},     {"call", 1, many},     {"new", 0, many},
    {"send", 1, many},     {"field", 1, 1},     {"set-field", 2, 2},     {"assign", 1, 1},      {"test", 1, 1},
    {"require", 1, 1},     {"assume", 1, 1},    {"conditional", 3, 3},   {"sequence", 1, many}, {"fail", 0, 1},
    {"written", 0, many},  {"block", 0, many},  {"declare", 0, 1},       {"class", 0, 0},       {"evaluate", 1, 1},
    {"result", 1, 1},      {"print", 0, many},  {"if", 2, many},         {"loop", 3, 3},        {"for-each", 2, 2},
    {"break", 0, 0},       {"continue", 0, 0},  {"return", 0, 1},        {"try", 2, 2},         {"comment", 0, 0},
});
static_assert(forms.size() == static_cast<std::size_t>(Tag::Comment) + 1);

const Form& formOf(const Term& term) { return forms[static_cast<std::size_t>(term.tag)]; }

std::string dumped(const Term& term);

std::string dumped(const Function& function) {
  std::vector<std::string> parameters;
  for (const Variable* parameter : function.parameters) {
    parameters.push_back(parameter->name +
                         (function.isEntry && parameter->outside != nullptr
                              ? ": " + types::kindsText(parameter->outside->kinds |
                                                        (parameter->outside->sites.empty() ? KindSet{} : Kind::Object))
                              : ""));
  }
  return fmt::format("[{}] {}", fmt::join(parameters, ", "), dumped(*function.body));
}

std::string dumped(const Term& term) {
  requireStack(term.span);
  switch (term.tag) {
  case Tag::Null: return "null";
  case Tag::Bool: return term.number.sign() != 0 ? "true" : "false";
  case Tag::Number:
    return (term.number.isInteger() ? number::integerText(term.number) : number::fractionText(term.number)) +
           (term.kinds == Kind::Real ? "r" : "");
  case Tag::String: return fmt::format("{:?}", term.name);
  case Tag::Read: return term.variable->name;
  case Tag::Function: return fmt::format("(function {})", dumped(*term.function));
  default: break;
  }
  std::vector<std::string> words{
      term.is(Tag::Primitive)   ? std::string(ir::opName(term.op))
      : term.is(Tag::Intrinsic) ? helperName(term.intrinsic)
                                : std::string(formOf(term).word),
      term.is(Tag::Operation) ? std::string(term.row != nullptr ? term.row->name : ir::opName(term.op)) : "",
      term.owner != nullptr ? term.owner->name : "", term.variable != nullptr ? term.variable->name : term.name,
      term.kinds.empty() ? "" : fmt::format("<{}>", types::kindsText(term.kinds))};
  words.emplace_back(term.has(Flag::Global) ? "global" : "");
  words.push_back(term.spelling != nullptr ? fmt::format("`{}`", term.spelling->pattern) : "");
  std::erase(words, "");
  for (const Term* part : term.parts) {
    words.push_back(dumped(*part));
  }
  if (term.is(Tag::Class)) {
    for (const Function* method : term.owner->methods) {
      words.push_back(fmt::format("({} {})", method->name, dumped(*method)));
    }
  }
  return fmt::format("({})", fmt::join(words, " "));
}

class Validator {
public:
  explicit Validator(const Program& program) {
    visible_.insert(program.freeVariables.begin(), program.freeVariables.end());
    scope(*program.root, {});
  }

private:
  static void require(bool holds, std::string_view fault, const Term& term) {
    if (!holds) {
      throw std::logic_error(fmt::format("{}: {}", fault, dumped(term)));
    }
  }

  static bool takesStatementAt(const Term& term, std::size_t position) {
    const bool isLast = position + 1 == term.parts.size();
    return term.is(Tag::Block) || term.is(Tag::Try) || (term.is(Tag::Sequence) && !isLast) ||
           (term.is(Tag::If) && (position % 2 == 1 || isLast)) || (term.isLoop() && position > 0);
  }

  /// A Block that only groups statements is no scope.
  static bool opensScope(const Term& parent, const Term& part) {
    return part.is(Tag::Block) && (part.has(Flag::Authored) || !(parent.is(Tag::Block) || parent.is(Tag::Sequence)));
  }

  /// A function may name a variable that is declared after it, so all of a scope's are visible throughout.
  static void gather(const Term& term, std::vector<Variable*>& declared) {
    requireStack(term.span);
    if (term.is(Tag::Declare) || term.is(Tag::Class)) {
      declared.push_back(term.is(Tag::Class) ? term.owner->variable : term.variable);
    }
    for (const Term* part : term.parts) {
      if (!opensScope(term, *part)) {
        gather(*part, declared);
      }
    }
  }

  void scope(const Term& block, std::vector<Variable*> declared) {
    gather(block, declared);
    visible_.insert(declared.begin(), declared.end());
    check(block);
    std::ranges::for_each(declared, [&](const Variable* one) { visible_.erase(visible_.find(one)); });
  }

  void function(const Function& code) {
    const int outerLoops = std::exchange(loops_, 0);
    scope(*code.body, code.parameters);
    loops_ = outerLoops;
  }

  void check(const Term& term) {
    requireStack(term.span);
    require(term.parts.size() >= formOf(term).least && term.parts.size() <= formOf(term).most, "wrong number of parts",
            term);
    require(term.is(Tag::Intrinsic) != term.is(Intrinsic::None), "a tag that does not fit the intrinsic", term);
    require(loops_ > 0 || !(term.is(Tag::Break) || term.is(Tag::Continue)), "a jump outside a loop", term);
    if (term.is(Tag::Read) || term.is(Tag::Assign)) {
      require(term.variable->isField || visible_.contains(term.variable), "a variable out of its scope", term);
    }
    loops_ += term.isLoop() ? 1 : 0;
    for (std::size_t position = 0; position < term.parts.size(); ++position) {
      const Term& part = term[position];
      require(part.isStatement() == takesStatementAt(term, position), "a statement and an expression are confused",
              term);
      if (opensScope(term, part)) {
        scope(part, term.variable != nullptr ? std::vector{term.variable} : std::vector<Variable*>{});
      } else {
        check(part);
      }
    }
    loops_ -= term.isLoop() ? 1 : 0;
    if (term.is(Tag::Class)) {
      std::ranges::for_each(term.owner->methods, [&](const Function* method) { function(*method); });
    } else if (term.is(Tag::Function) ||
               (term.is(Tag::Helper) && term.function != nullptr && helpers_.insert(term.function).second)) {
      function(*term.function);
    }
  }

  std::multiset<const Variable*> visible_;
  std::set<const Function*> helpers_; // that have been checked
  int loops_ = 0;
};

} // namespace

std::string dump(const Program& program) {
  Terms statements = program.root->parts;
  flatten(statements);
  std::string text;
  for (const Term* statement : statements) {
    text += dumped(*statement) + "\n";
  }
  for (const Function* helper : program.helpers) {
    text += fmt::format("helper {}\n", helper->name);
  }
  for (const std::string& key : program.operatorKeys) {
    text += fmt::format("operator {}\n", key);
  }
  return text;
}

void validate(const Program& program) { const Validator validator(program); }

} // namespace polyexpr::translate
