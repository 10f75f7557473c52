// What ObjectTalk catches is text. So a thrown value goes into a variable, and each call that may throw is followed by
// a look at that.

#include "dialects/objecttalk/translate/passes.h"

#include "translate/inference.h"
#include "translate/source/attempts.h"
#include "translate/walk.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace translate;

class Unwinder {
public:
  explicit Unwinder(Program& program)
      : program_(program), attempted_(findAttempted(program)), pending_(program.variable("failure")) {}

  void run() {
    const std::vector<Function*> functions = functionsOf(program_);
    findThrowing(functions);
    for (Function* function : functions) {
      if (function->isEntry && throwing_.contains(function)) {
        refuse(function->span, "the file catches this function's errors, and in {} a caller outside would not see them",
               program_.target.title);
      }
      if (throwing_.contains(function)) {
        noteTailCall(*function->body);
      }
      unwind(function->body, throwing_.contains(function) ? Exit::Return : Exit::Fail);
    }
    unwind(program_.root, Exit::Fail);
    Nodes& statements = program_.root->parts;
    statements.insert(afterHeading(statements), program_.declare(pending_, program_.null()));
  }

private:
  /// How code is left while an error is pending.
  enum class Exit : std::uint8_t { Break, Return, Fail };

  /// Leaves out the bodies of `try`, whose errors go no further.
  static void visitUncaught(const Node& node, const std::function<void(const Node&)>& look) {
    look(node);
    for (const Node* part : std::span(node.parts).subspan(node.is(Tag::Try) ? 1 : 0)) {
      visitUncaught(*part, look);
    }
  }

  void noteTailCall(const Node& block) {
    if (!block.parts.empty() && block.value().is(Tag::Evaluate)) {
      tailCalls_.insert(&block.value().operand());
    }
  }

  void findThrowing(std::span<Function* const> functions) {
    std::multimap<const Function*, const Function*> callers;
    std::vector<const Function*> found;
    for (const Function* function : functions) {
      if (attempted_.contains(function->body)) {
        visitUncaught(*function->body, [&](const Node& node) {
          if (node.isCall()) {
            std::ranges::for_each(calleesOf(program_, node),
                                  [&](const Function* one) { callers.emplace(one, function); });
          } else if (throws(node)) {
            found.push_back(function);
          }
        });
      }
    }
    while (!found.empty()) {
      const Function* function = found.back();
      found.pop_back();
      if (throwing_.insert(function).second) {
        for (auto [caller, end] = callers.equal_range(function); caller != end; ++caller) {
          found.push_back(caller->second);
        }
      }
    }
  }

  bool throws(const Node& node) {
    const auto isThrowing = [&](const Function* one) { return throwing_.contains(one); };
    return node.isCall() ? std::ranges::any_of(calleesOf(program_, node), isThrowing)
                         : node.is(Tag::Fail) && node.name != unreachable;
  }

  Node* leave(Exit exit) {
    return exit == Exit::Fail ? program_.evaluate(program_.make(Tag::Fail, {message()}))
                              : program_.make(exit == Exit::Break ? Tag::Break : Tag::Return);
  }

  Node* message() { return program_.ofKinds(Tag::Assume, program_.read(pending_), Kind::String); }

  Node* whenPending(Nodes then) {
    return program_.when(program_.negation(program_.ofKinds(Tag::Test, program_.read(pending_), Kind::Null)),
                         std::move(then));
  }

  /// The words count only where a handler reads them.
  Node* wordsOf(const Node& failure) {
    const auto found = attempted_.find(&failure);
    const bool isRead = found != attempted_.end() && found->second;
    if (isRead && failure.parts.empty()) {
      program_.noteObstacle(failure.span,
                            fmt::format("a handler reads this error ({}), and its words in {} are not known",
                                        failure.name, program_.source.title));
    }
    const bool isKept = !failure.parts.empty() && (isRead || !failure.has(Flag::Derived) || failure[0].isLiteral());
    return isKept ? failure.parts[0] : program_.string(failure.name);
  }

  Node* handled(const Node& attempt) {
    Node* once = program_.loop(program_.boolean(true), {attempt.parts[0], program_.make(Tag::Break)});
    once->flags = Flag::Once;
    Nodes handler{program_.assign(pending_, program_.null()), attempt.parts[1]};
    if (attempt.variable->reads > 0) {
      handler.insert(handler.begin(), program_.declare(attempt.variable, message()));
    }
    return program_.block({once, whenPending(std::move(handler))});
  }

  /// Returns whether an error may leave the node.
  bool unwind(Node*& place, Exit exit) {
    Node& node = *place;
    bool isLeft = false;
    if (node.is(Tag::Return) && exit == Exit::Return && !node.parts.empty()) {
      tailCalls_.insert(node.parts[0]);
    } else if (node.is(Tag::Try)) {
      noteTailCall(node[0]);
    }
    for (Node*& part : node.parts) {
      const bool isCaught = node.is(Tag::Try) && &part == node.parts.data();
      isLeft = (unwind(part, isCaught ? Exit::Break : exit) && !isCaught) || isLeft;
    }
    program_.place = node.span;
    const bool isThrowing = throws(node);
    if (node.is(Tag::Try)) {
      place = handled(node);
    } else if (node.isLoop() && exit == Exit::Break && isLeft) {
      place = program_.block({&node, whenPending({leave(exit)})});
    } else if (node.isCall() && tailCalls_.contains(&node) && !node.type.empty()) {
      return isLeft || isThrowing;
    } else if (isThrowing && node.isCall() && node.type.without(Kind::Null).empty()) {
      place = program_.sequence({program_.evaluate(&node), whenPending({leave(exit)})},
                                node.type.empty() ? program_.failure(unreachable) : program_.null());
    } else if (isThrowing && node.isCall()) {
      Nodes before;
      Node* result = program_.read(program_.hold(&node, before, "result"));
      before.push_back(whenPending({leave(exit)}));
      place = program_.sequence(before, program_.ofKinds(Tag::Assume, result, node.type.kinds));
    } else if (isThrowing && exit != Exit::Fail) {
      place = program_.sequence({program_.assign(pending_, wordsOf(node)), leave(exit)},
                                program_.ofKinds(Tag::Assume, program_.null(), {}));
    }
    return isLeft || isThrowing;
  }

  Program& program_;
  const Attempted attempted_;
  Variable* pending_;
  std::set<const Function*> throwing_;
  std::set<const Node*> tailCalls_; // after which the function or the `try` ends in any case
};

} // namespace

void unwindByHand(Program& program) { Unwinder(program).run(); }

} // namespace polyexpr::dialects::objecttalk
