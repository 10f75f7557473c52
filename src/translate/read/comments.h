#pragma once

#include "translate/program.h"

namespace polyexpr::translate {

/// Hands out the source's comments and empty lines, each once. Every comment becomes line comments, which nothing can
/// close early.
class Comments {
public:
  Comments(const ir::Tree& tree, Program& program);

  /// Those that stand straight before what starts at `offset`, or document it.
  void takeBefore(std::uint32_t offset, Nodes& lines);
  /// Those that the source starts with.
  void takeHeading(Nodes& lines);
  /// All that are left in that stretch.
  void takeWithin(Span span, Nodes& lines);
  /// Leaves out those that are just this text.
  void drop(std::string_view text);

private:
  void write(Span comment, Nodes& lines) const;
  std::string_view content(Span comment) const;
  /// The line breaks between `offset` and the text before it; at most two.
  int breaksBefore(std::uint32_t offset) const;

  std::string_view text_;
  std::set<Span> pending_;
  Program& program_;
};

} // namespace polyexpr::translate
