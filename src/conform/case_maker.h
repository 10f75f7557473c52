#pragma once

#include "conform/reference.h"
#include "text/random.h"
#include "translate/program.h"

namespace polyexpr::conform {

/// An expression, and the variables that it needs.
struct Probe {
  std::string expression;
  std::vector<std::pair<std::string, std::string>> variables = {}; // name and value
};

/// Turns expressions into cases: complete programs, with what polyexpr says of them in both modes.
class CaseMaker {
public:
  CaseMaker(const GenerateOptions& options, std::function<void(std::string_view)> onLine);

  /// The value, and then those of the variables, in the suite's mode. Nothing for an error.
  std::optional<std::string> evaluate(const Probe& probe);
  /// Returns whether the suite can use it.
  bool add(const std::string& name, const Probe& probe);
  /// Adds the program only if both modes reject it.
  bool addRejected(const std::string& name, const Probe& probe);

  /// A small literal. Numbers have no sign, since dialects differ on whether that is part of them.
  std::string literal(ir::Kind kind);
  std::string grouped(std::string_view text) const;
  std::size_t count() const { return count_; }

  const dialects::Dialect& dialect;
  const translate::Language language;
  Random random;

private:
  std::string snippet(const Probe& probe) const;
  std::string program(const Probe& probe);
  translate::Term* show(const std::string& expression, const Probe& probe, translate::Program& program);
  bool emit(const std::string& name, const std::string& source, bool onlyIfRejected);

  bool native_;
  Reference documented_;
  Reference upstream_;
  std::function<void(std::string_view)> onLine_;
  std::size_t count_ = 0;
};

// The three parts of a suite.
void addOperatorPairs(CaseMaker& maker);
void addOperandTypes(CaseMaker& maker);
/// Until the suite has `total` cases.
void addRandomCases(CaseMaker& maker, std::size_t total);

} // namespace polyexpr::conform
