#pragma once

#include "conform/generate/probe.h"
#include "conform/reference.h"
#include "translate/program.h"

namespace polyexpr::conform {

/// Writes complete programs whose output depends on the values of probes, and never on how a real is written.
class CaseWriter {
public:
  CaseWriter(const translate::Language& language, Reference& byDefault, Reference& natively)
      : language_(language), byDefault_(byDefault), natively_(natively) {}

  /// The probes have the same definitions. Only a single one may have variables.
  std::string program(std::span<const Probe> probes);
  std::string program(std::string_view statements, std::string_view definitions) const;
  /// A statement that prints the word.
  std::string saying(std::string_view word) const;

private:
  translate::Term* show(const std::string& expression, const Probe& probe, translate::Program& program);

  const translate::Language& language_;
  Reference& byDefault_;
  Reference& natively_;
};

} // namespace polyexpr::conform
