#pragma once

// What people type who have another language in mind. Most of it comes from the built-in dialects' descriptions.

#include "dialects/dialect.h"

namespace polyexpr::advice {

enum class Role : std::uint8_t {
  Declare,
  DeclareConstant,
  Function,
  Print,
  ElseIf,
  Else,
  If,
  While,
  Return,
  True,
  False,
  Null,
  Receiver,
  LineComment,
  OpenComment,
  CloseComment,
};

/// How the dialect writes that, in the form of `layout::Notation`. Empty if it has no way.
std::string_view patternOf(Role role, const dialects::Dialect& dialect);
/// The words that the pattern starts with, as "else if" or "io.print". Empty if it starts with one of its parts.
std::string keywordOf(Role role, const dialects::Dialect& dialect);

/// Spellings here have no U+FE0F.
struct Vocabulary {
  struct Keyword {
    std::string spelling; // without spaces
    Role role;
  };
  struct Operator {
    std::string spelling;
    ir::Op op;
    ir::Form form;
  };

  struct Function {
    std::string spelling; // without its module or class
    library::Intrinsic intrinsic;
  };

  /// The first binary operator with that spelling, or null.
  const Operator* binary(std::string_view spelling) const;

  std::vector<Keyword> keywords; // longest first
  std::vector<Operator> operators;
  std::vector<Function> functions; // of numbers
  std::vector<std::string> signs;  // all the spellings that are no words; longest first
};

const Vocabulary& vocabulary();

} // namespace polyexpr::advice
