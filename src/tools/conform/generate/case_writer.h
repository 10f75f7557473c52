#pragma once

#include "tools/conform/generate/probe.h"
#include "tools/conform/reference.h"
#include "translate/program.h"

namespace polyexpr::conform {

/// Writes complete programs whose output depends on the values of probes, and never on how a real is written. That
/// takes an `if`. In a dialect without one, a case prints the value of one probe as it is.
class CaseWriter {
public:
  CaseWriter(const translate::Language& language, std::string_view lastPrint, Reference& byDefault, Reference& natively)
      : language_(language), lastPrint_(lastPrint), byDefault_(byDefault), natively_(natively) {}

  bool printsOneValue() const { return !lastPrint_.empty(); }
  bool canWrite(const Probe& probe) const { return probe.variables.empty() || !language_.notation.declare.empty(); }
  /// Whether any implementation would write the reals in an output so: they are short and not whole, and doubles give
  /// them too.
  bool isPortable(const Expectation& exact, const Expectation& native) const;

  /// The probes have the same definitions. Only a single one may have variables.
  std::string program(std::span<const Probe> probes);
  std::string program(std::string_view statements, std::string_view definitions) const;
  /// A statement that prints the word.
  std::string saying(std::string_view word) const;

private:
  std::string formula(const Probe& probe) const;
  translate::Node* show(const std::string& expression, const Probe& probe, translate::Program& program);

  const translate::Language& language_;
  std::string_view lastPrint_;
  Reference& byDefault_;
  Reference& natively_;
};

} // namespace polyexpr::conform
