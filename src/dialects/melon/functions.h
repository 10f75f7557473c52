#pragma once

// The adapters that library.cpp names and that have a file of their own.

#include "runtime/library/arguments.h"

namespace polyexpr::dialects::melon {

using library::Arguments;
using library::Machine;
using library::Value;

/// The label of the symbol under which a stream has its number, and the name of the global that keeps that symbol.
constexpr std::string_view descriptorKeyName = "File descriptor";

// modules.cpp
Value hookSymbolsByName(Machine& machine, Arguments arguments);

// strings.cpp
Value charCodeAt(Machine& machine, Arguments arguments);
Value fromCharCodes(Machine& machine, Arguments arguments);
Value findOrNull(Machine& machine, Arguments arguments);
Value replaceWithin(Machine& machine, Arguments arguments);
Value splitWithoutEmpty(Machine& machine, Arguments arguments);
/// Whether upstream gets the same parts.
bool splitsAlike(std::string_view whole, std::string_view separator);
Value toLower(Machine& machine, Arguments arguments);
Value toUpper(Machine& machine, Arguments arguments);
Value toCapitalized(Machine& machine, Arguments arguments);
Value integerFromString(Machine& machine, Arguments arguments);
Value numberFromString(Machine& machine, Arguments arguments);

// format.cpp
Value formatValues(Machine& machine, Arguments arguments);
/// Whether upstream gives a number of this size the wrong power of ten.
bool hasRoughExponent(double size);

// objects.cpp
Value hasOwnKey(Machine& machine, Arguments arguments);
Value removeOwnKey(Machine& machine, Arguments arguments);
Value cloneObject(Machine& machine, Arguments arguments);
Value mergeObjects(Machine& machine, Arguments arguments);

// json.cpp
Value parseJson(Machine& machine, Arguments arguments);
Value stringifyJson(Machine& machine, Arguments arguments);

// streams.cpp
enum class Stream : std::uint8_t { Input, Output, Errors };
Value makeStream(Machine& machine, Stream stream);
Value printValues(Machine& machine, Arguments arguments);
Value readStream(Machine& machine, Arguments arguments);
Value writeStream(Machine& machine, Arguments arguments);
Value flushStream(Machine& machine, Arguments arguments);
Value hasStreamEnded(Machine& machine, Arguments arguments);

} // namespace polyexpr::dialects::melon
