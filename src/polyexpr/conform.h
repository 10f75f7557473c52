#pragma once

// Runs suites of cases on polyexpr or on another implementation, and generates suites.

#include "polyexpr/options.h"

#include <vector>

namespace polyexpr {

struct Expectation {
  enum class Kind : std::uint8_t { Output, Error, Parens };

  Kind kind = Kind::Output;
  std::string text; // for an error: "syntax", "type" or "runtime"; an actual one may be "limit" or "unsupported"

  bool operator==(const Expectation&) const = default;
};

/// One line of a suite.
struct Case {
  std::string name;
  std::string dialect;
  std::string source;
  bool isSnippet = false;
  std::optional<Expectation> native;
  std::optional<Expectation> standard; // the key "default"; if it is missing, `native` holds

  std::string file;
  std::size_t line = 0;
};

struct CaseResult {
  enum class Status : std::uint8_t { Passed, Skipped, Updated, Mismatch, Crash, Timeout, Flood };

  Case tested;
  Status status = Status::Passed;
  Expectation expected;
  Expectation actual;
  std::string detail; // an error's message, or the reason for a skip
  std::string shrunk; // the smallest source that fails in the same way
  double seconds = 0;

  bool failed() const { return status >= Status::Mismatch; }
};

/// "passed", "mismatch", "crash", ...
std::string_view statusName(CaseResult::Status status);
/// `output "3\n"`, `syntax error`, ...
std::string describe(const Expectation& expectation);

/// Failures that share an operator, and so are likely to share a cause.
struct FailureGroup {
  std::string dialect;
  std::string spelling;              // empty for the failures that have no operator
  bool expectsErrors = false;        // accepting what is invalid is another fault than a wrong result
  std::size_t casesWithIt = 0;       // of that sort, passed ones too
  std::vector<std::size_t> failures; // positions in `Report::results`, the shortest source first
};

struct GrammarCoverage {
  struct Part {
    std::size_t total = 0;
    std::vector<std::string> missed;
  };

  std::string dialect;
  Part rules, alternatives, tokens;
};

struct Report {
  std::vector<CaseResult> results;   // in the order of the suites
  std::vector<Diagnostic> malformed; // lines that are no cases
  std::vector<FailureGroup> groups;  // wrong results first, and then by size
  std::vector<GrammarCoverage> coverage;
  std::vector<std::string> warnings; // about the suites, such as a name that two cases have

  std::size_t failed() const;
  std::size_t skipped() const;
  std::size_t passed() const { return results.size() - failed() - skipped(); }
};

struct ConformOptions {
  std::vector<std::string> paths; // files, and folders to search for .jsonl files
  std::string encoding = {};
  /// `dialect`, if set, selects cases. The time limit is for each case.
  Options evaluation = {};
  std::string filter = {}; // a part of the name
  std::size_t shard = 1;   // from 1 to `shards`
  std::size_t shards = 1;
  std::size_t jobs = 1;

  /// Another implementation: words split as a shell would split them, in which `{}` stands for a case's file.
  std::string command = {};
  bool shrink = false;
  bool update = false;
  bool coverage = false;
  /// Called from any of the threads, one call at a time.
  std::function<void(std::size_t done, std::size_t total)> progress = {};
  /// More like `filter`. A case runs if any of them selects it, and each must select one.
  std::vector<std::string> filters = {};
};

/// Fails if a suite cannot be read, the command cannot be started, or no case is selected.
Result<Report> runSuites(const ConformOptions& options);

/// Of cases with one name, the second is called "NAME (2)".
std::string junitXml(const Report& report);

struct GenerateOptions {
  std::string dialect;
  bool native = false; // leave out what upstream leaves undefined
  std::uint64_t seed = 1;
  std::size_t count = 0;   // at least so many cases
  bool documented = false; // leave out what does not follow from the language's Operators page
};

/// Hands over a suite, line by line. The same options give the same suite on every system.
std::optional<Diagnostic> generateSuite(const GenerateOptions& options,
                                        const std::function<void(std::string_view)>& onLine);

} // namespace polyexpr
