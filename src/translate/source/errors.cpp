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
    visit(program_, [&](Term& term, const Where&) {
      if (term.is(Tag::Try)) {
        watch(term[0]);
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

  static bool dividesByZero(const Term& term) {
    return term.isPrimitive({Op::Divide, Op::Remainder}) && ownEffect(term) == Effect::MayFail;
  }

  /// Looks at all that can run inside a `try`.
  void watch(const Term& term) {
    std::ranges::for_each(term.parts, [&](const Term* part) { watch(*part); });
    for (Function* callee : term.isCall() ? calleesOf(program_, term) : std::vector<Function*>{}) {
      if (watched_.insert(callee).second) {
        watch(*callee->body);
      }
    }
    const auto lacksMethod = [&](Type::Origin origin) {
      return program_.site(origin).owner->method(term.name) == nullptr;
    };
    const bool mayFail =
        term.is(Tag::Intrinsic)
            ? ownEffect(term) >= Effect::MayFail && !term.is(Intrinsic::Append) && !term.is(Intrinsic::SetEntry) &&
                  !term.is(Intrinsic::Clear) && !term.has(Flag::Unchecked)
        : term.is(Tag::Send)
            ? term.owner == nullptr && std::ranges::any_of(term[0].type.only(Kind::Object).origins, lacksMethod)
            : !term.isCall() && ownEffect(term) == Effect::MayFail;
    if (mayFail && !dividesByZero(term) && !(term.is(Tag::Fail) && !term.parts.empty())) {
      refuse(term.span, "{} cannot catch this if it fails, nor say it in the words of {}", program_.target.title,
             program_.source.title);
    }
  }

  bool throws(const Term& term) {
    return term.is(Tag::Fail) || dividesByZero(term) ||
           (term.isCall() && std::ranges::any_of(calleesOf(program_, term),
                                                 [&](const Function* one) { return throwing_.contains(one); }));
  }

  bool mayThrow(const Term& term) {
    return term.is(Tag::Try)
               ? mayThrow(term[1])
               : throws(term) || std::ranges::any_of(term.parts, [&](const Term* part) { return mayThrow(*part); });
  }

  Term* leave(Exit exit) {
    return exit == Exit::Fail ? program_.evaluate(program_.failure("uncaught error"))
                              : program_.make(exit == Exit::Break ? Tag::Break : Tag::Return);
  }

  Term* whenPending(Terms then) {
    return program_.when(program_.negation(program_.ofKinds(Tag::Test, program_.read(pending_), Kind::Null)),
                         std::move(then));
  }

  void unwind(Term*& place, Exit exit) {
    Term& term = *place;
    program_.place = term.span;
    const bool leavesLoop = (term.is(Tag::Loop) || term.is(Tag::ForEach)) && exit == Exit::Break && mayThrow(term);
    const bool isThrowing = throws(term);
    for (Term*& part : term.parts) {
      unwind(part, term.is(Tag::Try) && &part == term.parts.data() ? Exit::Break : exit);
    }
    Terms before;
    if (term.is(Tag::Try)) {
      Term* caught =
          program_.declare(term.variable, program_.ofKinds(Tag::Assume, program_.read(pending_), Kind::String));
      place = program_.block({program_.loop(program_.boolean(true), {term.parts[0], program_.make(Tag::Break)}),
                              whenPending({caught, program_.assign(pending_, program_.null()), term.parts[1]})});
    } else if (leavesLoop) {
      place = program_.block({&term, whenPending({leave(exit)})});
    } else if (isThrowing && term.isCall() && term.type.without(Kind::Null).empty()) {
      place = program_.sequence({program_.evaluate(&term), whenPending({leave(exit)})},
                                term.type.empty() ? program_.failure("unreachable") : program_.null());
    } else if (isThrowing && term.isCall()) {
      Term* result =
          program_.ofKinds(Tag::Assume, program_.read(program_.hold(&term, before, "result")), term.type.kinds);
      before.push_back(whenPending({leave(exit)}));
      place = program_.sequence(before, result);
    } else if (isThrowing && exit != Exit::Fail && term.is(Tag::Fail)) {
      place = program_.sequence({program_.assign(pending_, term.parts[0]), leave(exit)}, program_.null());
      place->parts.back() = program_.ofKinds(Tag::Assume, place->parts.back(), {});
    } else if (isThrowing && exit != Exit::Fail) {
      std::ranges::transform(term.parts, term.parts.begin(), [&](Term* one) {
        return one->isLiteral() ? one : program_.read(program_.hold(one, before));
      });
      const std::string message =
          program_.source.semantics.caughtText(Error(ErrorKind::Runtime, std::string(divisionByZeroMessage)));
      before.push_back(program_.when(program_.primitive(Op::Equal, {program_.copy(term[1]), program_.number(0)}),
                                     {program_.assign(pending_, program_.string(message)), leave(exit)}));
      place = program_.sequence(before, &term);
    }
  }

  Program& program_;
  Variable* pending_;
  std::set<const Function*> watched_, throwing_;
};

} // namespace

void unwindByHand(Program& program) { Unwinder(program).run(); }

bool dropThrownValues(Program& program) {
  const bool showsValue = program.target.idioms.failure.find("$0") != std::string_view::npos;
  return rewrite(program, [&](const Term& term, const Where&) {
    const bool losesValue = term.is(Tag::Fail) && !term.parts.empty() && !showsValue;
    return losesValue ? program.sequence({program.evaluate(term.parts[0])}, program.failure("thrown")) : nullptr;
  });
}

} // namespace polyexpr::translate
