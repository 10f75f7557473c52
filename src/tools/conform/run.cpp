#include "base/limits/host_call.h"
#include "base/os/files.h"
#include "tools/conform/baseline.h"
#include "tools/conform/find.h"
#include "tools/conform/grammar/grammar_files.h"
#include "tools/conform/selection.h"
#include "tools/conform/tester.h"
#include "tools/conform/update.h"

#include <mutex>
#include <thread>

namespace polyexpr {
namespace {

using conform::Baseline;
using conform::GrammarUnderTest;
using conform::Tester;

void requireConsistent(const ConformOptions& options) {
  const auto refuseIf = [](bool isWrong, std::string_view message) {
    if (isWrong) {
      fail(ErrorKind::Usage, {}, "{}", message);
    }
  };
  const bool hasGrammar = !options.grammars.empty();
  refuseIf(hasGrammar && !options.command.empty(),
           "a run tests either --grammar or --command; run polyexpr once for each");
  refuseIf(hasGrammar && options.update, "--update needs results, and a grammar gives none");
  refuseIf(!hasGrammar && !options.startRule.empty(), "--start needs --grammar");
  refuseIf(!hasGrammar && !options.antlr.empty(), "--antlr needs --grammar");
  refuseIf(!hasGrammar && !options.predicates.empty(), "--predicate needs --grammar");
  refuseIf(!options.statuses.empty() && options.command.empty(), "--status needs --command");
  refuseIf(std::ranges::count(options.excludes, "") > 0, "--exclude needs a value");
}

std::vector<CaseResult> runAll(const std::vector<Case>& cases, const ConformOptions& options, const Baseline& baseline,
                               GrammarUnderTest* grammar) {
  const std::size_t jobs = grammar != nullptr ? 1 : options.jobs; // ANTLR's runtime takes one parse at a time
  std::vector<CaseResult> results(cases.size());
  std::mutex lock;
  std::size_t next = 0;
  std::size_t done = 0;
  std::exception_ptr failure;
  const auto work = [&] {
    std::unique_lock held(lock, std::defer_lock);
    try {
      Tester tester(options, grammar);
      for (held.lock(); next < cases.size() && !failure;) {
        const std::size_t index = next++;
        held.unlock();
        CaseResult& result = results[index] = tester.run(cases[index]);
        result.shrunk =
            options.shrink && result.failed() && !baseline.lists(result.tested) ? conform::shrink(result, tester) : "";
        if (options.evaluation.cancel != nullptr && *options.evaluation.cancel) {
          fail(ErrorKind::Cancelled, {}, "the run was cancelled");
        }
        held.lock();
        if (options.progress) {
          callHost([&] { options.progress(++done, cases.size()); });
        }
      }
    } catch (...) {
      held = held ? std::move(held) : std::unique_lock(lock);
      failure = std::current_exception();
    }
  };
  {
    std::vector<std::jthread> helpers;
    try {
      while (helpers.size() + 1 < std::min(jobs, cases.size())) {
        helpers.emplace_back(work);
      }
    } catch (const std::system_error&) { // the threads that did start share the work
    }
    work();
  }
  if (failure) {
    std::rethrow_exception(failure);
  }
  return results;
}

std::vector<GrammarCoverage> coverageOf(std::span<const CaseResult> results, Tester& tester) {
  std::map<std::string, parse::Audit> audits;
  for (const CaseResult& result : results) {
    if (const Case& tested = result.tested;
        result.status != CaseResult::Status::Skipped && tester.reference(tested.dialect) != nullptr) {
      tester.reference(tested.dialect)->parse(tested.source, tested.isSnippet, &audits[tested.dialect]);
    }
  }
  std::vector<GrammarCoverage> coverage;
  coverage.reserve(audits.size());
  for (const auto& [dialect, audit] : audits) {
    coverage.push_back(conform::publicCoverage(
        dialect, tester.reference(dialect)->frontEnd().dialect.syntax().grammar().coverage(audit)));
  }
  return coverage;
}

Report run(const ConformOptions& options) {
  requireConsistent(options);
  if (options.progress && !options.grammars.empty()) {
    callHost([&] { options.progress(0, 0); });
  }
  Report report;
  std::vector<Case> cases = conform::readCases(options, report);
  const Baseline baseline(options, cases);
  cases = conform::selectCases(std::move(cases), options, report);
  std::unique_ptr<GrammarUnderTest> grammar;
  if (!options.grammars.empty() && !cases.empty()) {
    grammar = std::make_unique<GrammarUnderTest>(options, cases, report.warnings);
  }
  report.results = runAll(cases, options, baseline, grammar.get());
  if (options.update) {
    conform::updateSuites(report.results, options);
  }
  baseline.settle(report);
  Tester tester(options, grammar.get());
  if (report.failed() > 0) {
    report.groups = conform::groupFailures(report.results, tester);
  }
  if (options.coverage) {
    report.coverage = grammar ? std::vector{grammar->coverage()} : coverageOf(report.results, tester);
  }
  if (grammar) {
    report.ambiguities = grammar->ambiguities();
    report.grammar = grammar->report(report.results, tester);
  }
  return report;
}

std::vector<std::string> listInputs(const ConformOptions& options) {
  std::vector<std::string> inputs = conform::grammarFilesOf(options);
  inputs.push_back(options.baseline);
  inputs.push_back(dialects::namesFile(options.evaluation.dialect) ? options.evaluation.dialect : "");
  for (const conform::CaseFile& file : conform::findCaseFiles(options)) {
    inputs.insert(inputs.end(), {file.path, file.outputPath});
  }
  for (const std::string& command : {options.command, options.grammars.empty() ? "" : options.antlr}) {
    std::ranges::copy(splitWords(command), std::back_inserter(inputs));
    for (std::size_t start = 0, end = 0; start < command.size(); start = end + 1) { // as in: sh -c 'run.sh {}'
      end = std::min(command.find_first_of(" \t'\"", start), command.size());
      inputs.push_back(command.substr(start, end - start));
    }
  }
  std::erase(inputs, "");
  return inputs;
}

template <class Value>
Result<Value> attempt(Value (*work)(const ConformOptions&), const ConformOptions& options) {
  try {
    return pipeline::attempt(nullptr, [&] { return work(options); });
  } catch (const FileFailure& failure) {
    return {{}, failure.diagnostic};
  }
}

} // namespace

Result<Report> runSuites(const ConformOptions& options) { return attempt(run, options); }

Result<std::vector<std::string>> inputsOf(const ConformOptions& options) { return attempt(listInputs, options); }

} // namespace polyexpr
