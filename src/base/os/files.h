#pragma once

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

} // namespace polyexpr
