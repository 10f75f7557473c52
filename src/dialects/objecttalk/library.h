#pragma once

// The rows of each built-in class, in upstream's order, which `members` shows. An argument is converted to the type of
// its parameter.

#include "dialects/objecttalk/classes.h"
#include "runtime/library/arguments.h"

namespace polyexpr::dialects::objecttalk {

using Rows = std::span<const library::Row>;

// object_methods.cpp
Rows objectMethods();
Rows classMethods();
Rows functionMethods();
Value memberNames(Machine& machine, Arguments arguments);

// number_methods.cpp
Rows booleanMethods();
Rows integerMethods();
Rows realMethods();

// string_methods.cpp, format.cpp
Rows stringMethods();
Value formatValues(Machine& machine, Arguments arguments);

// collection_methods.cpp
Rows arrayMethods();
Rows dictMethods();
Rows setMethods();

// accessors.cpp
Rows referenceMethods();
/// The first is `__iter__`, which only a range has.
Rows iteratorMethods();
Value makeReference(Machine& machine, Arguments arguments);
Value makeIterator(Machine& machine, Arguments arguments);

} // namespace polyexpr::dialects::objecttalk
