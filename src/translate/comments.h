#pragma once

#include "translate/printer.h"

namespace polyexpr::translate {

/// Carries the source's comments and empty lines over. Every comment becomes line comments, which nothing can close
/// early.
class Comments {
public:
  Comments(const ir::Tree& tree, const Idioms& source, Printer& printer)
      : text_(tree.source->text()), pending_(tree.comments), source_(source), out_(printer) {}

  /// Writes what is left of the comments that start before `offset`.
  void writeBefore(std::uint32_t offset);

private:
  std::string_view content(Span comment) const;
  /// The line breaks between `offset` and the text before it; at most two.
  int breaksBefore(std::uint32_t offset) const;

  std::string_view text_;
  std::span<const Span> pending_;
  const Idioms& source_;
  Printer& out_;
};

} // namespace polyexpr::translate
