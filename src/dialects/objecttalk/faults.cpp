// A `catch` gets the text of an error, and programs print it. So it is upstream's, word for word.

#include "dialects/objecttalk/classes.h"

#include "base/text/unicode.h"

namespace polyexpr::dialects::objecttalk {
namespace {

std::string unknownMember(Value object, std::string_view name) {
  return fmt::format("Unknown member [{}] in instance of class [{}]", name, classNameOf(object));
}

std::string wrongClass(std::string_view wanted, Value given) {
  return fmt::format("Expected an object derived from [{}], not a [{}]", wanted, classNameOf(given));
}

} // namespace

void rejectMember(Machine& machine, Value object, std::string_view name) {
  raiseAs(unknownMember(object, name),
          fmt::format("{} has no member {}", machine.semantics.typeName(object), quote(name)));
}

void rejectKey(Value key) {
  raiseAs(fmt::format("Unkown dictionary member [{}]", textOf(key)), "the Dict has no key " + quote(textOf(key)));
}

std::size_t positionIn(Machine& machine, Value sequence, Value index) {
  const bool isArray = sequence.is(Tag::Array);
  const std::size_t size = isArray ? elementsOf(sequence).size() : sequence.as<String>().length();
  try {
    return positionOf(machine, index, size);
  } catch (Error& error) {
    error.caughtAs = fmt::format("{}nvalid index [{}] for {} of size [{}]", isArray ? 'i' : 'I',
                                 static_cast<std::uint64_t>(wrap(numberOf(index))), isArray ? "array" : "string", size);
    throw;
  }
}

std::optional<std::string> ObjectTalk::faultText(const Fault& fault) const {
  switch (fault.cause) {
  case Fault::Cause::ArgumentCount:
    return fmt::format("Function expects [{}] parameter{}, [{}] given", fault.expected, fault.expected == 1 ? "" : "s",
                       fault.given);
  case Fault::Cause::NoInitializer:
    return fmt::format("Class [{}] is missing [__init__] member function (called with {} parameters)",
                       fault.subject.as<Object>().name->text, fault.given);
  case Fault::Cause::ArgumentKind:
    if (fault.wanted == ir::Kind::Class) {
      return fmt::format("Expected a [Class] instance, not a [{}]", classNameOf(fault.subject));
    }
    return wrongClass(fault.wanted == ir::Kind::Array ? "Array" : "Dict", fault.subject);
  default: break;
  }
  if (fault.op == ir::Op::Add && fault.subject.is(Tag::Map)) {
    return wrongClass("Dict", fault.other);
  }
  const auto hook = std::ranges::find(hooks.hooks, fault.op, &Hook::op);
  return hook != hooks.hooks.end() ? std::optional(unknownMember(fault.subject, hook->name)) : std::nullopt;
}

std::string ObjectTalk::caughtText(const Error& error) const {
  return error.message == divisionByZeroMessage ? "Divide by zero" : Semantics::caughtText(error);
}

} // namespace polyexpr::dialects::objecttalk
