#pragma once

// New bytes for a text file, in the encoding that its author saved it in.

#include <optional>
#include <string>
#include <string_view>

namespace polyexpr {

/// A file as polyexpr reads it.
struct Reading {
  std::string text;
  std::string encoding; // the one that the bytes are in, whatever the option says
};

std::optional<Reading> readingOf(std::string_view bytes, const std::string& encoding);
/// Nothing if the encoding lacks a character.
std::optional<std::string> encoded(std::string text, const std::string& encoding);

[[noreturn]] void refuseUpdate(const std::string& path, std::string_view reason);
/// The file's bytes. Refuses one that must not be replaced.
std::string replaceableBytes(const std::string& path);
/// With the file's byte-order mark and line ends. Refuses unless it reads as `oldText`, and they read as `newText`.
/// `remedy` ends the message of that last refusal.
std::string rewrittenBytes(const std::string& path, const std::string& encoding, std::string_view oldText,
                           std::string_view newText, std::string_view remedy = "");

} // namespace polyexpr
