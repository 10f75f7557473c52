#pragma once

// Runs suites of cases on polyexpr or on another implementation, and generates suites.

#include "polyexpr/options.h"

#include <vector>

namespace polyexpr {

struct Expectation {
  enum class Kind : std::uint8_t { Output, Error, Parens, Parse }; // the last is what a grammar gives for valid source

  Kind kind = Kind::Output;
  std::string text; // for an error: "syntax", "type" or "runtime"; an actual one may be "limit" or "unsupported"

  bool operator==(const Expectation&) const = default;
};

/// One line of a suite, or a source file with its output beside it.
struct Case {
  std::string name;
  std::string dialect;
  std::string source;
  bool isSnippet = false;
  std::optional<Expectation> native;
  std::optional<Expectation> standard; // the key "default"; if it is missing, `native` holds

  std::string file; // empty for a case that the run has generated
  std::size_t line = 0;
  std::string outputFile = {}; // the .out file, if `file` is the source itself
};

struct CaseResult {
  enum class Status : std::uint8_t {
    Passed,
    Skipped,
    Updated,
    Mismatch,
    Crash,
    Timeout,
    Flood,
    Known, // it fails, as the baseline says
    Fixed, // it passes, though the baseline lists it
  };

  Case tested;
  Status status = Status::Passed;
  Expectation expected;
  Expectation actual;
  std::string detail; // an error's message, or the reason for a skip
  std::string shrunk; // the smallest source that fails in the same way
  double seconds = 0;

  bool failed() const { return status >= Status::Mismatch && status != Status::Known; }
};

/// "passed", "mismatch", "crash", ...
std::string_view statusName(CaseResult::Status status);
/// `output "3\n"`, `syntax error`, ...
std::string describe(const Expectation& expectation);
/// The lines `expected: ...` and `actual: ...` of a failure, and where long outputs first differ.
std::string describeFailure(const CaseResult& result);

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
  std::string grammar = {}; // the name of the grammar under test; empty for polyexpr's own
};

/// A place where the grammar under test allows more than one parse. ANTLR takes the first alternative.
struct Ambiguity {
  std::string rule;
  std::string source;  // the shortest that shows it
  std::string stretch; // of the source, from the token at which the parses part
  std::string caseName;
  std::size_t cases = 0;
};

struct GrammarPlace {
  std::string file;
  std::size_t line = 0; // 0, and no rule, if the grammar lacks what is looked for
  std::string rule = {};
};

/// One cause of failures in a grammar.
struct GrammarFinding {
  enum class Kind : std::uint8_t {
    Level,
    Associativity,
    Grouping, // wrong in a way that no level explains
    Rejects,  // what is valid
    Accepts,  // what is not
    Other,    // a crash or a timeout
  };

  struct Symptom {
    std::string text;                  // "'|' binds looser than '=='; in Lua it binds tighter"
    std::vector<std::size_t> examples; // the smallest cases that show it
  };

  Kind kind = Kind::Other;
  GrammarPlace place = {};
  std::vector<std::string> operators = {}; // a unary one has an x for its operand: "-x"
  std::vector<Symptom> symptoms = {};
  std::vector<std::size_t> failures = {}; // positions in `Report::results`, as the examples are
};

struct PrecedenceLevel {
  std::vector<std::string> operators;
  std::string grouping; // "left", "right", "none", "chain" or "mixed"; empty if it does not show
};

/// A predicate's code cannot run, so it has one value for all cases.
struct PredicateValue {
  std::string rule, code;
  std::string file = {};
  std::size_t line = 0;
  bool value = true;
  bool isSet = false; // by `ConformOptions::predicates`
};

struct GrammarReport {
  std::string language; // the dialect's title
  std::string startRule;
  std::vector<PredicateValue> predicates; // those that the cases met
  std::vector<std::string> lexerRulesWithActions;
  std::vector<GrammarFinding> findings = {}; // wrong groupings first
  /// If a level or an associativity is wrong: the grammar's own table and the language's, tightest first.
  std::vector<PrecedenceLevel> levels = {}, rightLevels = {};
};

struct Report {
  std::vector<CaseResult> results;   // in the order of the suites
  std::vector<Diagnostic> malformed; // lines that are no cases
  std::vector<FailureGroup> groups;  // wrong results first, and then by size
  std::vector<GrammarCoverage> coverage;
  std::vector<std::string> warnings; // about the suites, such as a name that two cases have
  std::vector<Ambiguity> ambiguities = {};
  std::optional<GrammarReport> grammar = {}; // if one was tested

  std::size_t failed() const;
  std::size_t skipped() const;
  std::size_t known() const;
  std::size_t passed() const { return results.size() - failed() - skipped() - known(); }
};

struct ConformOptions {
  std::vector<std::string> paths; // files, and folders to search for .jsonl files and for sources with a .out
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
  /// Called from any of the threads, one call at a time. While a grammar is being prepared, both numbers are 0.
  std::function<void(std::size_t done, std::size_t total)> progress = {};
  /// More like `filter`. A case runs if any of them selects it, and each must select one.
  std::vector<std::string> filters = {};
  /// A case whose name contains one of these does not run.
  std::vector<std::string> excludes = {};
  /// What the command's exit statuses and signals mean, as in "65=syntax" and "SIGABRT=error".
  std::vector<std::string> statuses = {};

  /// A file with the names of the known failures, one a line.
  std::string baseline = {};
  /// Receives the names of this run's failures. Without `baseline`, they then count as known.
  std::string newBaseline = {};

  /// An ANTLR grammar to test: one .g4 file, or a lexer's and a parser's.
  std::vector<std::string> grammars = {};
  std::string startRule = {}; // found if it is empty
  /// The ANTLR tool: a program, or words as in `command`. If empty, the variable POLYEXPR_ANTLR, or else "antlr4".
  std::string antlr = {};
  /// Each is "NAME=true" or "NAME=false", with a rule's name or a part of a predicate's code.
  std::vector<std::string> predicates = {};
  /// Adds generated cases of the dialect to those of `paths`. A grammar with no paths always gets them.
  bool generates = false;
};

/// The files that a run reads, so that a caller can keep its reports away from them.
Result<std::vector<std::string>> inputsOf(const ConformOptions& options);

/// Fails if a suite cannot be read, the command cannot be started, the grammar is in error, or no case is selected.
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
