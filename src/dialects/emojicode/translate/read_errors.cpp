// A target that can throw and catch does that. In any other, an error waits in a variable, which the caller looks at.

#include "dialects/emojicode/translate/reader.h"

#include "dialects/emojicode/words.h"
#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {

using namespace translate;
using ir::NodeKind;

namespace {

bool passesErrorOn(const ir::Node& node) {
  return ir::contains(node, [](const ir::Node& one) { return one.is(NodeKind::Unary) && one.op == Op::Reraise; });
}

} // namespace

bool EmojicodeReader::handlesError(const ir::Node& block) {
  return block.is(NodeKind::Block) && block.children.size() == 2 && block[1].is(NodeKind::If) &&
         isBuiltin(block[1][0], "has raised");
}

void EmojicodeReader::chooseErrors() {
  const auto wouldCatchTooMuch = [](const ir::Node& node) { return handlesError(node) && passesErrorOn(node[0]); };
  handlesErrors_ = ir::contains(*original_.tree.root, handlesError);
  throws_ = !program_.target.notation.openTry.empty() && !ir::contains(*original_.tree.root, wouldCatchTooMuch);
  areErrorsText_ = throws_ && error_ == nullptr && !mentions("🔲") && !mentions("😜");
}

Node* EmojicodeReader::attempt(Nodes statements, Variable* error, Node* handler) {
  Node* made = program_.make(Tag::Try, {program_.block(std::move(statements)), handler});
  made->variable = error;
  made->flags = Flag::Raises;
  return made;
}

Node* EmojicodeReader::handling(const ir::Node& block, const ir::Node& call) {
  Variable* value = variable(block[0].index);
  Variable* error = throws_ ? program_.variable("error") : nullptr;
  Node* result = expression(call);
  Variable* outer = std::exchange(caught_, error);
  Node* handler = body(block[1][1]);
  caught_ = outer;
  Node* success = body(block[1][2]);
  dropAlias(*success, value);
  if (!throws_) {
    return program_.block({program_.declare(value, result), program_.make(Tag::If, {hasRaised(), handler, success})});
  }
  dropAlias(*handler, error);
  if (!passesErrorOn(block[1][2])) {
    return attempt({program_.declare(value, result), success}, error, handler);
  }
  Nodes all{program_.declare(value, nullptr)};
  Variable* hasSucceeded = program_.hold(program_.boolean(false), all, "hasSucceeded");
  all.push_back(
      attempt({program_.assign(value, result), program_.assign(hasSucceeded, program_.boolean(true))}, error, handler));
  all.push_back(program_.when(program_.read(hasSucceeded), {success}));
  return program_.block(std::move(all));
}

Node* EmojicodeReader::insist(const ir::Node& call) {
  Node* panic = program_.evaluate(program_.failure("unhandled error"));
  if (!throws_) {
    return checked(call, panic);
  }
  Node* result = expression(call);
  const auto encloses = [&](const ir::Node& node) {
    return (node.is(NodeKind::Function) || handlesError(node)) && node.span.begin <= call.span.begin &&
           call.span.end <= node.span.end;
  };
  if (!handlesErrors_ || !ir::contains(*original_.tree.root, encloses)) { // so the error ends the run in any case
    return result;
  }
  Nodes before{program_.declare(program_.variable("result"), nullptr)};
  before.push_back(
      attempt({program_.assign(before[0]->variable, result)}, program_.variable("error"), program_.block({panic})));
  return program_.sequence(before, program_.read(before[0]->variable));
}

Variable* EmojicodeReader::pending() {
  if (program_.target.notation.hasStaticTypes) {
    refuse(program_.place, "errors are not translated from Emojicode into itself");
  }
  return pending_ = pending_ != nullptr ? pending_ : program_.variable("pendingError");
}

Node* EmojicodeReader::hasRaised() {
  return program_.negation(program_.ofKinds(Tag::Test, program_.read(pending()), Kind::Null));
}

Node* EmojicodeReader::leave() {
  return isInInitializer_ ? program_.make(Tag::Return)
                          : program_.give(program_.ofKinds(Tag::Assume, program_.null(), {}));
}

Node* EmojicodeReader::checked(const ir::Node& call, Node* otherwise) {
  Nodes before;
  Variable* result = program_.hold(expression(call), before, "result");
  before.push_back(program_.when(hasRaised(), {otherwise}));
  return program_.sequence(std::move(before), program_.read(result));
}

Node* EmojicodeReader::reraise(const ir::Node& operand) {
  if (!isBuiltin(operand, "raise")) {
    return throws_ ? expression(operand) : checked(operand, leave());
  }
  Node* error = expression(operand[0]);
  return throws_ ? program_.make(Tag::Fail, {error})
                 : program_.sequence({program_.assign(pending(), error), leave()}, program_.null());
}

} // namespace polyexpr::dialects::emojicode
