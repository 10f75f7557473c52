#include "translate/dump.h"

#include "base/limits/stack.h"
#include "translate/intrinsics.h"

#include <fmt/ranges.h>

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

const Form& formOf(const Node& node) { return forms[static_cast<std::size_t>(node.tag)]; }

std::string dumped(const Node& node);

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

std::string dumped(const Node& node) {
  requireStack(node.span);
  switch (node.tag) {
  case Tag::Null: return "null";
  case Tag::Bool: return node.number.sign() != 0 ? "true" : "false";
  case Tag::Number:
    return (node.number.isInteger() ? number::integerText(node.number) : number::fractionText(node.number)) +
           (node.kinds == Kind::Real ? "r" : "");
  case Tag::String: return fmt::format("{:?}", node.name);
  case Tag::Read: return node.variable->name;
  case Tag::Function: return fmt::format("(function {})", dumped(*node.function));
  default: break;
  }
  std::vector<std::string> words{
      node.is(Tag::Primitive)   ? std::string(ir::opName(node.op))
      : node.is(Tag::Intrinsic) ? helperName(node.intrinsic)
                                : std::string(formOf(node).word),
      node.is(Tag::Operation) ? std::string(node.row != nullptr ? node.row->name : ir::opName(node.op)) : "",
      node.owner != nullptr ? node.owner->name : "", node.variable != nullptr ? node.variable->name : node.name,
      node.kinds.empty() ? "" : fmt::format("<{}>", types::kindsText(node.kinds))};
  words.emplace_back(node.has(Flag::Global) ? "global" : "");
  words.push_back(node.targetTemplate != nullptr ? fmt::format("`{}`", node.targetTemplate->pattern) : "");
  std::erase(words, "");
  for (const Node* part : node.parts) {
    words.push_back(dumped(*part));
  }
  if (node.is(Tag::Class)) {
    for (const Function* method : node.owner->methods) {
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
  static void require(bool holds, std::string_view fault, const Node& node) {
    if (!holds) {
      throw std::logic_error(fmt::format("{}: {}", fault, dumped(node)));
    }
  }

  static bool takesStatementAt(const Node& node, std::size_t position) {
    const bool isLast = position + 1 == node.parts.size();
    return node.is(Tag::Block) || node.is(Tag::Try) || (node.is(Tag::Sequence) && !isLast) ||
           (node.is(Tag::If) && (position % 2 == 1 || isLast)) || (node.isLoop() && position > 0);
  }

  /// A Block that only groups statements is no scope.
  static bool opensScope(const Node& parent, const Node& part) {
    return part.is(Tag::Block) && (part.has(Flag::Authored) || !(parent.is(Tag::Block) || parent.is(Tag::Sequence)));
  }

  /// A function may name a variable that is declared after it, so all of a scope's are visible throughout.
  static void gather(const Node& node, std::vector<Variable*>& declared) {
    requireStack(node.span);
    if (node.is(Tag::Declare) || node.is(Tag::Class)) {
      declared.push_back(node.is(Tag::Class) ? node.owner->variable : node.variable);
    }
    for (const Node* part : node.parts) {
      if (!opensScope(node, *part)) {
        gather(*part, declared);
      }
    }
  }

  void scope(const Node& block, std::vector<Variable*> declared) {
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

  void check(const Node& node) {
    requireStack(node.span);
    require(node.parts.size() >= formOf(node).least && node.parts.size() <= formOf(node).most, "wrong number of parts",
            node);
    require(node.is(Tag::Intrinsic) != node.is(Intrinsic::None), "a tag that does not fit the intrinsic", node);
    require(loops_ > 0 || !(node.is(Tag::Break) || node.is(Tag::Continue)), "a jump outside a loop", node);
    if (node.is(Tag::Read) || node.is(Tag::Assign)) {
      require(node.variable->isField || visible_.contains(node.variable), "a variable out of its scope", node);
    }
    loops_ += node.isLoop() ? 1 : 0;
    for (std::size_t position = 0; position < node.parts.size(); ++position) {
      const Node& part = node[position];
      require(part.isStatement() == takesStatementAt(node, position), "a statement and an expression are confused",
              node);
      if (opensScope(node, part)) {
        scope(part, node.variable != nullptr ? std::vector{node.variable} : std::vector<Variable*>{});
      } else {
        check(part);
      }
    }
    loops_ -= node.isLoop() ? 1 : 0;
    if (node.is(Tag::Class)) {
      std::ranges::for_each(node.owner->methods, [&](const Function* method) { function(*method); });
    } else if (node.is(Tag::Function) ||
               (node.is(Tag::Helper) && node.function != nullptr && helpers_.insert(node.function).second)) {
      function(*node.function);
    }
  }

  std::multiset<const Variable*> visible_;
  std::set<const Function*> helpers_; // that have been checked
  int loops_ = 0;
};

} // namespace

std::string dump(const Program& program) {
  Nodes statements = program.root->parts;
  flatten(statements);
  std::string text;
  for (const Node* statement : statements) {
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
