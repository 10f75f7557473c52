#pragma once

// A dialect's description of what its operators do, in one mode. Data where the dialects differ by a switch;
// a virtual function where one of them has behaviour of its own.

#include "base/text/error.h"
#include "runtime/eval/builtin.h"
#include "runtime/eval/chunk.h"
#include "runtime/eval/objects.h"
#include "syntax/ir/operator_table.h"
#include "syntax/types/operand_rules.h"

#include <array>
#include <optional>
#include <string>

namespace polyexpr::eval {

/// What a negative number to the power of a fraction is.
enum class NegativeBase : std::uint8_t { OddRoots, Error, Complex };

struct NumberRules {
  NegativeBase negativeBase = NegativeBase::OddRoots;
  bool zeroPowerFails = false; // 0 to the power of 0
  int width = 64;              // of the machine's integers; 0 if they have no bound

  // The rest matters only with machine numbers.
  bool machineNumbers = false; // integers wrap at 64 bits, and reals are doubles...
  ir::OpSet ownOps;            // ...except in these, which go to Semantics::applyOwn
  ir::OpSet plainOnDoubles;    // those of them that do the usual with two doubles, unless one is a NaN
  bool hasLongReals = false;   // a long double that is no double is boxed as an exact number
  bool nanIsFalse = false;
  bool floorsExactly = false;    // a floored quotient of reals is that of the exact quotient, not of the rounded one
  bool keepsErrors = true;       // what is an error by default is one here too, and not a NaN or undefined behaviour
  double smallestDivisor = 0;    // dividing a real by less than this is an error
  double smallestModulus = 0;    // the same for a remainder
  bool powerUsesDoubles = false; // even for integers
  bool narrowsIntegers = false;  // on its way to a double, an integer passes through a 32-bit float

  double toDouble(std::int64_t integer) const {
    return narrowsIntegers ? static_cast<float>(integer) : static_cast<double>(integer);
  }
};

struct Hook {
  ir::Op op;
  std::string_view name;
};

/// No hook replaces what the rules say for a left operand that is a number, a bool or a string, nor an array's index.
struct HookRules {
  std::vector<Hook> hooks;
  ir::KindSet receivers = ir::Kind::Object;
  bool otherValuesGiveNull = false; // a hook that is no function; otherwise that is an error
  bool falseFallsBack = false;      // a result of false selects the built-in behaviour...
  ir::OpSet falseIsAResult;         // ...except from these
  bool onlyMethodsGetReceiver = false;
  ir::OpSet alwaysGetReceiver;
  ir::OpSet failIfBound;              // the hooks that may not be bound methods
  bool andHookOverridesTruth = false; // an object with a hook for `and` never short-circuits it
};

/// An object's member is that of the first table that has the name: its own, or a parent's. That is found without
/// asking the dialect, unless Machine::interceptMembers was called. So is an object's member written.
/// What the dialect finds for a scalar, an array or a map depends only on its kind and the name, until
/// Machine::shareMembersOf is called.
struct MemberRules {
  /// Which members come with their holder as their first argument.
  enum class Binding : std::uint8_t { None, Inherited, UncopyingFunctions };

  Binding binding = Binding::None;
  ir::KindSet holders;           // other kinds that are searched as objects are
  ir::KindSet lateHolders;       // the same, but only for a name that the library does not have
  bool missingKeyIsNull = false; // of an object that has neither a parent nor a name

  bool binds(const Value& member, bool isInherited) const {
    if (member.is(Tag::Closure)) {
      return binding == Binding::UncopyingFunctions ? !member.as<Closure>().routine.copiesVariables
                                                    : binding == Binding::Inherited && isInherited;
    }
    return (member.is(Tag::Builtin) && binding == Binding::UncopyingFunctions) ||
           (isInherited && binding == Binding::Inherited);
  }
};

struct CallRules {
  bool exactArity = true;         // otherwise missing arguments are null and extra ones dropped
  bool convertsArguments = false; // of a library function, to its parameters' kinds; otherwise another is an error
  bool methodsCheckReceiver = false;
};

struct PrintRules {
  std::string_view null = "null";
  std::string_view yes = "true";
  std::string_view no = "false";
  bool wholeRealHasPoint = true;
  bool showsElements = true; // of arrays and maps
  std::string_view arrayOpen = "[", arrayClose = "]", mapOpen = "{", mapClose = "}", separator = ", ", keyMark = ": ";
};

/// How many objects string literals make. It shows where strings can be changed or compared by identity.
enum class StringLiterals : std::uint8_t { OnePerText, OnePerLiteral, OnePerEvaluation };

class Semantics {
public:
  Semantics(const ir::OperatorTable& table, const std::vector<types::Rule>& rules)
      : operators(table), operands(rules) {}
  Semantics(const Semantics&) = delete;
  Semantics& operator=(const Semantics&) = delete;
  virtual ~Semantics() = default;

  const ir::OperatorTable& operators;
  types::OperandRules operands;
  NumberRules numbers;
  HookRules hooks;
  MemberRules members;
  CallRules calls;
  PrintRules printing;
  ir::Kind mapKind = ir::Kind::Map;    // what a `{ }` literal makes
  ir::Kind recordKind = ir::Kind::Map; // what a host's record becomes
  StringLiterals stringLiterals = StringLiterals::OnePerText;
  ir::Op rangeOperator = ir::Op::None;  // of two ascending integers, gives those from the first up to the second
  ir::OpSet locatedPlaces;              // Index, Member: for which `locate` has work to do
  bool lonePlaceIsUnread = false;       // the statement `a[i];` locates the element but does not read it
  bool unsetGlobalIsNull = false;       // otherwise reading one is an error
  bool assignmentMakesGlobal = false;   // otherwise assigning to an unset one is an error
  bool declarationsAreConstant = false; // a class, or a function that copies nothing, is made once for its text
  bool iteratesBytes = false;           // of a string, not code points; an index counts the same

  /// The value of an exact real.
  Value exactReal(number::Decimal real) const {
    return operands.oneNumberType && real.isWhole() ? Value::ofInt(real.wholePart()) : Value::ofDecimal(real);
  }

  /// As the dialect's documentation calls it.
  virtual std::string typeName(Value value) const = 0;

  /// The text of a double.
  virtual std::string floatText(double value) const = 0;
  /// The same where `hasLongReals`.
  virtual std::string longRealText(long double value) const;
  /// The text of a value that is neither a scalar nor shown by its elements.
  virtual std::string describe(Machine& machine, Value value) const = 0;
  /// Whether that text says more of an object than its fields would. The default is so if the object has a name, a
  /// built-in class, or a hook for it.
  virtual bool describesItself(Machine& machine, Value object) const;
  /// A string inside an array or map.
  virtual std::string quoted(std::string_view text) const;

  /// Converts an operand to the kind that a rule's domain asks for. The default knows numbers, truth and text.
  virtual Value convert(Machine& machine, Value value, ir::Kind kind) const;
  /// The primitives of Domain::Own. `right` is null for a unary operator.
  virtual Value apply(Machine& machine, ir::Op op, Value left, Value right) const;

  /// All of one of the `ownOps`. The default is what the other operators do.
  virtual Value applyOwn(Machine& machine, ir::Op op, Value left, Value right, bool isNarrow) const;
  /// What a library function takes for an argument that should be a number. The default is nothing.
  virtual std::optional<Value> asNumber(Machine& machine, Value value) const;

  /// With machine numbers: a shift of two words. The default is the hardware's, and nothing where that is undefined.
  virtual std::optional<std::int64_t> shiftWord(ir::Op op, std::int64_t value, std::int64_t count) const;
  /// With machine numbers: a comparison with a NaN. The default is IEEE's.
  virtual bool compareUnordered(ir::Op op) const;
  /// What the result of a comparison hook says. The default is its sign.
  virtual int orderFromHook(const number::Number& difference) const;
  /// What a rest parameter holds without arguments. The default is nothing.
  virtual std::vector<Value> emptyRest() const;

  /// What a function takes of a variable that it copies. The default is the value itself.
  virtual Value copy(Machine& machine, Value value) const;

  /// The value, or a copy of it, that can change without another variable changing too. The default is the value
  /// itself.
  virtual Value unshared(Machine& machine, Value value) const;

  /// The first value of a global; unset if it is no built-in.
  virtual Value global(Machine& machine, std::string_view name) const;
  /// An empty value of the `recordKind`.
  virtual Value newRecord(Machine& machine) const;
  /// A new value of a built-in class. The default is an instance like any other.
  virtual Value allocate(Machine& machine, Object& type) const;
  /// Gives it the arguments of the call. Returns false if the class has no initializer, which is the default.
  virtual bool initialize(Machine& machine, Value fresh, Arguments arguments) const;
  /// The key that a hook is stored under. The default is its name.
  virtual Value hookKey(Machine& machine, const Hook& hook) const;

  /// The hook of a receiver that is no object. The default is that it has none.
  virtual const Value* findHook(Machine& machine, ir::Op op, Value receiver) const;
  /// Whether a hook that has been found runs. The default is that it does.
  virtual bool hookApplies(Machine& machine, ir::Op op, Value hook, Value receiver, Arguments arguments) const;

  /// These two must agree with `members`.
  virtual Value getMember(Machine& machine, Value object, Value name) const = 0;
  virtual void setMember(Machine& machine, Value object, Value name, Value value) const;
  /// `super.name` inside the class `type`.
  virtual Value getInherited(Machine& machine, Object& type, Value name) const;
  MarkedOperand marked(Value operand) const;
  Error indexError(Value container, Value key) const;
  virtual Value getIndex(Machine& machine, Value container, Value key) const;
  /// An unset key appends. Returns the assignment's value, if that `isUsed`.
  virtual Value setIndex(Machine& machine, Value container, Value key, Value value, bool isUsed) const;
  /// `op` is Index or Member.
  virtual void locate(Machine& machine, ir::Op op, Value& container, Value& key) const;
  /// A missing end is unset.
  virtual Value slice(Machine& machine, Value container, Value first, Value last) const;
  /// An entry of a literal.
  virtual void addEntry(Machine& machine, Value map, Value key, Value value) const;

  /// Starts a `for` loop. The default takes arrays, strings and ranges.
  virtual Value iterate(Machine& machine, Value sequence) const;
  /// A turn of a loop over something other than a built-in iterator.
  virtual std::optional<Value> advance(Machine& machine, Value iteration) const;

  /// What a handler gets for a fault in shared code. The default is nothing, which stands for our own message.
  virtual std::optional<std::string> faultText(const Fault& fault) const;
  /// What a handler gets for any runtime error.
  virtual std::string caughtText(const Error& error) const;

  /// Whether upstream crashes or gives garbage here, so that a generated suite must not expect anything of it.
  virtual bool isUndefinedUpstream(ir::Op op, Value left, Value right) const;
};

} // namespace polyexpr::eval
