// A call of a dialect file's function, in the tree's own terms.

#include "dialects/file/translate/passes.h"

#include "base/text/unicode.h"
#include "translate/print/names.h"
#include "translate/target/templates.h"

#include <numeric>

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

class CallReader {
public:
  CallReader(Program& program, const Function& function, Nodes arguments)
      : program_(program), function_(function), meaning_(*function.meaning), word_(meaning_.word),
        arguments_(std::move(arguments)) {}

  Node* read() {
    constexpr std::size_t mostArguments = 200; // the tree's walkers recurse
    if (arguments_.size() > mostArguments) {
      refuse(program_.place, "a call with more than {} arguments is not translated", mostArguments);
    }
    if (meaning_.op != Op::None) {
      return operation();
    }
    if (meaning_.most == FunctionMeaning::any) {
      return ofMany();
    }
    if (meaning_.most == 0) {
      return constant();
    }
    each([&](Node* argument) { return program_.helper("numberOf", {argument}); });
    if (word_.starts_with("real-")) {
      return real(whole(word_.substr(word_.find('-') + 1), arguments_[0]));
    }
    if (meaning_.gives == FunctionMeaning::Gives::Integer) {
      return arguments_.size() == 1 ? whole(word_, arguments_[0]) : toPlaces();
    }
    each([&](Node* argument) { return real(argument); });
    if (word_.starts_with("atan") && arguments_.size() == 2) {
      requireSignedZeros();
    }
    if (arguments_.size() > static_cast<std::size_t>(meaning_.least)) {
      return word_ == "atan" ? program_.intrinsic(Intrinsic::Angle, arguments_) : logarithm();
    }
    return meaning_.intrinsic != Intrinsic::None ? program_.intrinsic(meaning_.intrinsic, arguments_)
                                                 : own(word_, arguments_);
  }

private:
  void each(const std::function<Node*(Node*)>& change) {
    std::ranges::transform(arguments_, arguments_.begin(), change);
  }
  Node* real(Node* number) { return program_.intrinsic(Intrinsic::ToReal, {number}); }
  Node* own(std::string_view word, Nodes arguments) {
    return program_.helper(camelCase(word) + "_own", std::move(arguments));
  }

  Node* folded(const std::function<Node*(Nodes)>& combine) {
    return std::accumulate(arguments_.begin() + 1, arguments_.end(), arguments_[0], [&](Node* all, Node* next) {
      return combine({all, next});
    });
  }

  Node* operation() {
    const Op op = meaning_.op;
    if (ir::logicalOps.has(op)) {
      each([&](Node* argument) { return program_.operation(Op::ToBool, {argument}); });
      return folded([&](Nodes two) { return program_.helper(op == Op::And ? "both" : "either", std::move(two)); });
    }
    if (op == Op::Concatenate) {
      arguments_.insert(arguments_.begin(), program_.string(""));
      return folded([&](Nodes two) { return program_.operation(op, std::move(two)); });
    }
    if (meaning_.takesNumbers) {
      each([&](Node* argument) { return program_.helper("numberOf", {argument}); });
    }
    return program_.operation(op, arguments_);
  }

  Node* ofMany() {
    if (word_ == "min" || word_ == "max") {
      return folded([&](Nodes two) { return own(word_, std::move(two)); });
    }
    each([&](Node* argument) { return program_.helper(meaning_.takesNumbers ? "numberOf" : "listed", {argument}); });
    if (meaning_.takesNumbers && !program_.source.semantics.operands.oneNumberType) {
      each([&](Node* argument) { return real(argument); });
    }
    if (word_.ends_with("min") || word_.ends_with("max")) {
      return folded([&](Nodes two) {
        return program_.intrinsic(word_.ends_with("min") ? Intrinsic::LesserOf : Intrinsic::GreaterOf, std::move(two));
      });
    }
    Node* all = folded(
        [&](Nodes two) { return program_.primitive(word_ == "product" ? Op::Multiply : Op::Add, std::move(two)); });
    return word_ == "average" ? program_.primitive(Op::Divide, {real(all), program_.number(std::ssize(arguments_))})
                              : all;
  }

  Node* constant() {
    if (meaning_.intrinsic != Intrinsic::None) {
      return program_.intrinsic(meaning_.intrinsic);
    }
    const int width = program_.source.semantics.numbers.width;
    if (meaning_.gives != FunctionMeaning::Gives::Integer || width == 0) {
      refuse(program_.place, "{} is no exact number, so it is not translated", quote(function_.name));
    }
    return program_.number((word_ == "largest-integer" ? INT64_MAX : INT64_MIN) >> (64 - width));
  }

  Node* whole(std::string_view word, Node* number) {
    const Intrinsic intrinsic = std::ranges::find(functionMeanings(), word, &FunctionMeaning::word)->intrinsic;
    return intrinsic != Intrinsic::None ? program_.intrinsic(intrinsic, {number}) : own(word, {number});
  }

  Node* toPlaces() {
    if (program_.target.native && !program_.freeVariables.empty()) {
      refuse(program_.place, "upstream {} would round a number near a tie in another way than {} does",
             program_.target.title, quote(function_.name));
    }
    const Node& places = arguments_[1]->operand();
    constexpr std::int64_t mostPlaces = 15;
    const bool isPlain =
        places.is(Tag::Number) && places.kinds == Kind::Integer && std::abs(toDouble(places.number)) <= mostPlaces;
    const bool divides = isPlain && places.number.sign() < 0;
    Node* count = program_.source.semantics.operands.oneNumberType
                      ? program_.intrinsic(Intrinsic::ToInteger, {arguments_[1]})
                      : program_.ofKinds(Tag::Require, arguments_[1], Kind::Integer);
    Node* scale = isPlain
                      ? program_.number(integerPower(10, std::abs(places.number.small()), program_.settings.numbers))
                      : program_.primitive(Op::Power, {program_.number(10, Kind::Real), count});
    Nodes before;
    Variable* number = program_.hold(arguments_[0], before, "number");
    Node* unit = isPlain ? scale : program_.read(program_.hold(scale, before, "scale"));
    Node* scaled = program_.primitive(divides ? Op::Divide : Op::Multiply, {real(program_.read(number)), unit});
    Node* result =
        program_.primitive(divides ? Op::Multiply : Op::Divide, {real(whole(word_, scaled)), program_.copy(*unit)});
    return program_.sequence(before, program_.helper("likeFirst", {program_.read(number), result}));
  }

  /// Rounding gives -0 in one language and 0 in another, and the two have different angles.
  void requireSignedZeros() const {
    const auto rounds = [](const Node& part) {
      return part.isAny({Intrinsic::ToInteger, Intrinsic::FloorToInteger, Intrinsic::CeilingToInteger,
                         Intrinsic::RoundToInteger}) ||
             (part.is(Tag::Helper) && part.name.starts_with("round")) ||
             (part.is(Tag::Operation) && ir::OpSet{Op::FloorDivide, Op::Quotient, Op::ToInteger}.has(part.op));
    };
    if (program_.target.native && !program_.freeVariables.empty() &&
        std::ranges::any_of(arguments_, [&](const Node* argument) { return contains(*argument, rounds); })) {
      refuse(program_.place, "{} tells -0 from 0, and upstream {} may round to the other one", quote(function_.name),
             program_.target.title);
    }
  }

  Node* logarithm() {
    const Node& base = arguments_[1]->operand().operand();
    for (const auto& [value, intrinsic] : {std::pair(2, Intrinsic::Logarithm2), {10, Intrinsic::Logarithm10}}) {
      if (word_ == "log" && base.is(Tag::Number) && compare(base.number, value) == 0 &&
          templateOf(program_.target, intrinsic, Kind::Real, true) != nullptr) {
        return program_.intrinsic(intrinsic, {arguments_[0]});
      }
    }
    each([&](Node* argument) { return program_.intrinsic(Intrinsic::Logarithm, {argument}); });
    return program_.primitive(Op::Divide, arguments_);
  }

  Program& program_;
  const Function& function_;
  const FunctionMeaning& meaning_;
  std::string_view word_;
  Nodes arguments_;
};

} // namespace

Node* readCall(Program& program, const Function& function, Nodes arguments) {
  return CallReader(program, function, std::move(arguments)).read();
}

} // namespace polyexpr::dialects::file
