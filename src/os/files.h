#pragma once

// Reading and replacing files.

#include "polyexpr/input.h"

#include <exception>
#include <span>

namespace polyexpr {

/// Unlike an Error, it is about a file that is no Source. It reaches the caller as its diagnostic.
struct FileFailure : std::exception {
  explicit FileFailure(Diagnostic reason) : diagnostic(std::move(reason)) {}
  const char* what() const noexcept override { return diagnostic.message.c_str(); }

  Diagnostic diagnostic;
};

/// Throws what `readText` or `readLines` has returned.
void requireRead(std::optional<Diagnostic> failure);
std::string textOf(const InputFile& file);

/// Neither the case of ASCII letters nor U+FE0F counts.
bool hasExtension(std::string_view path, std::span<const std::string> extensions);

/// If it fails, `errno` says why.
bool writeAll(int descriptor, std::string_view text);

/// Why `replaceFile` must not be given the path; empty if it may.
std::string_view whyNotReplaceable(const std::string& path);
/// Writes the file in one step. One that exists keeps its owner and permissions, and a link stays a link.
void replaceFile(const std::string& path, std::string_view bytes);

} // namespace polyexpr
