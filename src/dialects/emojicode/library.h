#pragma once

// The rows of package s. A method's name ends in its mood, and a signature has the language's own types, which the
// static check reads; generics.h explains T, A and E. The initializer of a class is a method of the new instance.

#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/values.h"
#include "runtime/library/arguments.h"

namespace polyexpr::dialects::emojicode {

using library::Arguments;
using library::Machine;
using library::Tag;
using library::Value;
using Rows = std::span<const library::Row>;

// number_methods.cpp
Rows boolMethods();
Rows integerMethods();
Rows byteMethods();
Rows realMethods();
Rows realTypeMethods();
/// A double as upstream writes it: cut off after `decimals`, never rounded.
std::string cutOff(double value, int decimals);

// text_methods.cpp
Rows stringInitializers();
Rows stringMethods();
Rows builderMethods();
Rows dataMethods();

// collection_methods.cpp
Rows listInitializers();
Rows listMethods();
Rows dictionaryInitializers();
Rows dictionaryMethods();
Rows listBuilderMethods();
Value appendElement(Machine& machine, Arguments arguments);

// iterators.cpp
Rows rangeInitializers();
Rows rangeMethods();
Rows iteratorMethods();
Rows listIteratorMethods();
/// A 🌳 over the first argument.
Value makeIterator(Machine& machine, Arguments arguments);

// instances.cpp: the run time's side of classes
Rows internalFunctions();
Value setExitStatus(Machine& machine, Arguments arguments);
Value builtinClass(Machine& machine, std::string_view name);
/// An instance of a built-in class keeps what it wraps, and an iterator its position too.
enum class Part : std::uint8_t { Content, Position };
Value instanceWith(Machine& machine, std::string_view className, Value content);
void setPart(Machine& machine, Value instance, Part part, Value value);
/// Anything but a value of the `wanted` kinds is a runtime error.
Value& partOf(Value instance, Part part, ir::KindSet wanted = ir::anyKind);
/// Calls a method of a protocol by its key.
Value sendTo(Machine& machine, Value receiver, std::string_view key, Arguments arguments = {});

} // namespace polyexpr::dialects::emojicode
