// Only one dialect can catch, and what it catches is text. So a thrown value goes into a variable, and each call that
// may throw is followed by a look at that. An error of the language's own is caught only if its text can be written.

#include "translate/passes.h"

#include "translate/inference.h"
#include "translate/intrinsics.h"

namespace polyexpr::translate {
namespace {

class Unwinder {
public:
  explicit Unwinder(Program& program) : program_(program), pending_(program.variable("error")) {}

  void run() {
    visit(program_, [&](Node& node, const Where&) {
      if (node.is(Tag::Try)) {
        watch(node[0]);
      }
    });
    for (bool hasGrown = true; std::exchange(hasGrown, false);) {
      for (const Function* function : watched_) {
        hasGrown = (mayThrow(*function->body) && throwing_.insert(function).second) || hasGrown;
      }
    }
    for (Function* function : functionsOf(program_)) {
      if (function->isEntry && throwing_.contains(function)) {
        refuse(function->span, "the file catches this function's errors, and in {} a caller outside would not see them",
               program_.target.title);
      }
      unwind(function->body, throwing_.contains(function) ? Exit::Return : Exit::Fail);
    }
    unwind(program_.root, Exit::Fail);
    program_.root->parts.insert(program_.root->parts.begin(), program_.declare(pending_, program_.null()));
  }

private:
  /// How code is left while an error is pending.
  enum class Exit : std::uint8_t { Break, Return, Fail };

  static bool dividesByZero(const Node& node) {
    return node.isPrimitive({Op::Divide, Op::Remainder}) && ownEffect(node) == Effect::MayFail;
  }

  /// Looks at all that can run inside a `try`.
  void watch(const Node& node) {
    std::ranges::for_each(node.parts, [&](const Node* part) { watch(*part); });
    if (node.isCall()) {
      for (Function* callee : calleesOf(program_, node)) {
        if (watched_.insert(callee).second) {
          watch(*callee->body);
        }
      }
    }
    const auto lacksMethod = [&](Type::Origin origin) {
      return program_.site(origin).owner->method(node.name) == nullptr;
    };
    const bool mayFail =
        node.is(Tag::Intrinsic)
            ? ownEffect(node) >= Effect::MayFail && !node.is(Intrinsic::Append) && !node.is(Intrinsic::SetEntry) &&
                  !node.is(Intrinsic::Clear) && !node.has(Flag::Unchecked)
        : node.is(Tag::Send)
            ? node.owner == nullptr && std::ranges::any_of(node[0].type.only(Kind::Object).origins, lacksMethod)
            : !node.isCall() && ownEffect(node) == Effect::MayFail;
    if (mayFail && !dividesByZero(node) && !(node.is(Tag::Fail) && !node.parts.empty())) {
      refuse(node.span, "{} cannot catch this if it fails, nor say it in the words of {}", program_.target.title,
             program_.source.title);
    }
  }

  bool throws(const Node& node) {
    return node.is(Tag::Fail) || dividesByZero(node) ||
           (node.isCall() && std::ranges::any_of(calleesOf(program_, node),
                                                 [&](const Function* one) { return throwing_.contains(one); }));
  }

  bool mayThrow(const Node& node) {
    return node.is(Tag::Try)
               ? mayThrow(node[1])
               : throws(node) || std::ranges::any_of(node.parts, [&](const Node* part) { return mayThrow(*part); });
  }

  Node* leave(Exit exit) {
    return exit == Exit::Fail ? program_.evaluate(program_.failure("uncaught error"))
                              : program_.make(exit == Exit::Break ? Tag::Break : Tag::Return);
  }

  Node* whenPending(Nodes then) {
    return program_.when(program_.negation(program_.ofKinds(Tag::Test, program_.read(pending_), Kind::Null)),
                         std::move(then));
  }

  void unwind(Node*& place, Exit exit) {
    Node& node = *place;
    program_.place = node.span;
    const bool leavesLoop = (node.is(Tag::Loop) || node.is(Tag::ForEach)) && exit == Exit::Break && mayThrow(node);
    const bool isThrowing = throws(node);
    for (Node*& part : node.parts) {
      unwind(part, node.is(Tag::Try) && &part == node.parts.data() ? Exit::Break : exit);
    }
    Nodes before;
    if (node.is(Tag::Try)) {
      Node* caught =
          program_.declare(node.variable, program_.ofKinds(Tag::Assume, program_.read(pending_), Kind::String));
      place = program_.block({program_.loop(program_.boolean(true), {node.parts[0], program_.make(Tag::Break)}),
                              whenPending({caught, program_.assign(pending_, program_.null()), node.parts[1]})});
    } else if (leavesLoop) {
      place = program_.block({&node, whenPending({leave(exit)})});
    } else if (isThrowing && node.isCall() && node.type.without(Kind::Null).empty()) {
      place = program_.sequence({program_.evaluate(&node), whenPending({leave(exit)})},
                                node.type.empty() ? program_.failure("unreachable") : program_.null());
    } else if (isThrowing && node.isCall()) {
      Node* result =
          program_.ofKinds(Tag::Assume, program_.read(program_.hold(&node, before, "result")), node.type.kinds);
      before.push_back(whenPending({leave(exit)}));
      place = program_.sequence(before, result);
    } else if (isThrowing && exit != Exit::Fail && node.is(Tag::Fail)) {
      place = program_.sequence({program_.assign(pending_, node.parts[0]), leave(exit)}, program_.null());
      place->parts.back() = program_.ofKinds(Tag::Assume, place->parts.back(), {});
    } else if (isThrowing && exit != Exit::Fail) {
      std::ranges::transform(node.parts, node.parts.begin(), [&](Node* one) {
        return one->isLiteral() ? one : program_.read(program_.hold(one, before));
      });
      const std::string message =
          program_.source.semantics.caughtText(Error(ErrorKind::Runtime, std::string(divisionByZeroMessage)));
      before.push_back(program_.when(program_.primitive(Op::Equal, {program_.copy(node[1]), program_.number(0)}),
                                     {program_.assign(pending_, program_.string(message)), leave(exit)}));
      place = program_.sequence(before, &node);
    }
  }

  Program& program_;
  Variable* pending_;
  std::set<const Function*> watched_, throwing_;
};

} // namespace

void unwindByHand(Program& program) { Unwinder(program).run(); }

bool dropThrownValues(Program& program) {
  const bool showsValue = program.target.notation.failure.find("$0") != std::string_view::npos;
  return rewrite(program, [&](const Node& node, const Where&) {
    const bool losesValue = node.is(Tag::Fail) && !node.parts.empty() && !showsValue;
    return losesValue ? program.sequence({program.evaluate(node.parts[0])}, program.failure("thrown")) : nullptr;
  });
}

} // namespace polyexpr::translate
