#include "dialects/file/translate/passes.h"

#include "translate/target/templates.h"

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

/// "bit-and" for the helper bitAnd.
std::string inWords(std::string_view helper) {
  std::string words;
  for (const char letter : helper) {
    words += std::isupper(static_cast<unsigned char>(letter)) != 0
                 ? fmt::format("-{}", static_cast<char>(std::tolower(letter)))
                 : std::string(1, letter);
  }
  return words;
}

/// Turns the body of a helper into one expression.
class Inliner {
public:
  Inliner(Program& program, const Node& call) : program_(program), call_(call) {}

  Node* expression() {
    return withOperands(program_, call_.parts, [&](const OperandAt& operand) {
      for (std::size_t position = 0; position < call_.parts.size(); ++position) {
        values_[call_.function->parameters[position]] = operand(position);
      }
      return valueOf(call_.function->body->parts);
    });
  }

private:
  [[noreturn]] void reject(std::string_view need) const {
    refuse(call_.span, "{} has nothing for {}, and no {} to compute it with", program_.target.title,
           inWords(call_.function->name), need);
  }

  Node* copyOf(const Node& node) {
    if (node.is(Tag::Assign) || node.is(Tag::Sequence) || (node.is(Tag::Helper) && node.function == call_.function)) {
      reject("functions");
    }
    if (const auto known = values_.find(node.variable); known != values_.end()) {
      return program_.ofKinds(Tag::Assume, program_.copy(*known->second),
                              node.type.kinds); // as the tests have narrowed it
    }
    Node* copy = program_.make(node.tag);
    *copy = node;
    copy->span = call_.span;
    for (Node*& part : copy->parts) {
      part = copyOf(*part);
    }
    return copy;
  }

  Node* valueOf(Nodes statements) {
    flatten(statements);
    if (statements.empty()) {
      return program_.null();
    }
    const Node& first = *statements.front();
    const Nodes rest(statements.begin() + 1, statements.end());
    if (first.is(Tag::Return) || (first.is(Tag::Evaluate) && first.operand().is(Tag::Fail))) {
      return first.parts.empty() ? program_.null() : copyOf(first.operand());
    }
    if (first.is(Tag::Declare) && !first.parts.empty()) {
      return withOperands(program_, {copyOf(first.value())}, [&](const OperandAt& operand) {
        values_[first.variable] = operand(0);
        return valueOf(rest);
      });
    }
    if (!first.is(Tag::If)) {
      reject(first.isLoop() ? "loops" : "functions");
    }
    return choice(first.parts, rest);
  }

  Node* choice(std::span<Node* const> branches, const Nodes& rest) {
    const auto thenRest = [&](Nodes statements) {
      statements.insert(statements.end(), rest.begin(), rest.end());
      return valueOf(std::move(statements));
    };
    if (branches.size() < 2) {
      return thenRest({branches.begin(), branches.end()});
    }
    Node* condition = copyOf(*branches[0]);
    Node* chosen = thenRest({branches[1]});
    return program_.make(Tag::Conditional, {condition, chosen, choice(branches.subspan(2), rest)});
  }

  Program& program_;
  const Node& call_;
  std::map<const Variable*, Node*> values_;
};

/// The intrinsic that the target's own `min` or `max` does for the helper; null if there is none.
Node* ownFunction(Program& program, const Node& call) {
  const Intrinsic intrinsic = call.name == "minimum"   ? Intrinsic::LesserOf
                              : call.name == "maximum" ? Intrinsic::GreaterOf
                                                       : Intrinsic::None;
  return templateOf(program.target, intrinsic, call.type.kinds, true) != nullptr
             ? program.intrinsic(intrinsic, call.parts)
             : nullptr;
}

} // namespace

bool inlineHelpers(Program& program) {
  return rewrite(program, [&](Node& node, const Where& where) -> Node* {
    if (!node.is(Tag::Helper) || node.function == nullptr || where.inHelper) {
      return nullptr;
    }
    if (Node* call = ownFunction(program, node)) {
      return call;
    }
    Node* value = Inliner(program, node).expression();
    if (!hasOperator(program, Op::Conditional) && contains(*node.function->body, {Tag::If, Tag::Conditional})) {
      refuse(node.span, "{} has nothing for {}, and no ternary to compute it with", program.target.title,
             inWords(node.function->name));
    }
    return value;
  });
}

} // namespace polyexpr::dialects::file
