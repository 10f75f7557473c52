#pragma once

#include "base/random/random.h"
#include "tools/conform/generate/case_writer.h"
#include "tools/conform/generate/page_reader.h"

namespace polyexpr::conform {

/// Turns probes and programs into cases, with what polyexpr says of them in both modes.
class CaseMaker {
public:
  enum class Wanted : std::uint8_t {
    Any,
    Rejected,    // in both modes
    SyntaxError, // the same
    Undisputed,  // exact and machine numbers agree on it, or else the suite is a native one
  };

  /// Two cases may come with one name.
  CaseMaker(const GenerateOptions& options, std::function<void(Case)> onCase);

  /// The value, and then those of the variables, in the suite's mode. Nothing for an error.
  std::optional<std::string> evaluate(const Probe& probe);
  bool parses(const Probe& probe);
  bool isDocumented(const Probe& probe);

  /// These two return whether it makes a case, even if a documented suite leaves that out.
  bool add(const std::string& name, const Probe& probe, Wanted wanted = Wanted::Any);
  bool addProgram(const std::string& name, const std::string& source, Topic topic, Wanted wanted = Wanted::Any);
  /// For probes without variables. Those with a value share few cases, and each distinct error gets its own.
  void addTable(const std::string& name, const std::vector<Probe>& probes, Wanted wanted = Wanted::Any);

  /// The kinds of `types`.
  ir::KindSet kinds() const { return kinds_; }
  /// A small literal; an integer if the dialect has none of that kind. Numbers have no sign, since dialects differ on
  /// whether that is part of them.
  std::string literal(ir::Kind kind);
  std::string grouped(std::string_view text) const;

  const dialects::Dialect dialect;
  const translate::Language language;
  const std::vector<const ir::Operator*> operators;
  const std::vector<Operands> types;
  const std::array<std::string, 2> truths; // true and false
  const PageReader page;
  CaseWriter writer;
  Random random;

private:
  struct Results {
    std::optional<Expectation> standard, native;
    bool isRejected;   // in both modes
    std::string error; // the message, if it is in either
  };

  const Results& resultsOf(const std::string& source);
  bool suits(const Results& results, Wanted wanted) const;
  bool emit(const std::string& name, const std::string& source, Wanted wanted,
            const std::function<bool()>& followsFromPage);

  ir::KindSet kinds_;
  GenerateOptions options_;
  Reference byDefault_;
  Reference natively_;
  std::function<void(Case)> onCase_;
  std::pair<std::string, Results> last_; // a source is often judged, and then made a case
};

} // namespace polyexpr::conform
