#include "conform/find.h"
#include "conform/suite.h"
#include "conform/tester.h"
#include "conform/update.h"
#include "limits/host_call.h"
#include "text/unicode.h"

#include <mutex>
#include <thread>

namespace polyexpr {
namespace {

using conform::Tester;

std::vector<Case> selected(std::vector<Case> cases, const ConformOptions& options) {
  const std::string& wanted = options.evaluation.dialect;
  const std::string_view dialect = wanted.empty() ? "" : dialects::named(wanted).name;
  std::erase_if(cases, [&](const Case& one) { return !dialect.empty() && one.dialect != dialect; });
  std::vector<std::string> filters = options.filters;
  if (filters.empty() || !options.filter.empty()) {
    filters.push_back(options.filter);
  }
  const auto selects = [](const std::string& filter, const Case& one) {
    return one.name.find(filter) != std::string::npos;
  };
  for (const std::string& filter : filters) {
    if (filters.size() > 1 && std::ranges::none_of(cases, [&](const Case& one) { return selects(filter, one); })) {
      fail(ErrorKind::Usage, {}, "there are no cases to run whose name contains {}", quote(filter));
    }
  }
  std::erase_if(cases, [&](const Case& one) {
    return std::ranges::none_of(filters, [&](const std::string& filter) { return selects(filter, one); });
  });
  return cases;
}

std::vector<std::string> repeatedNames(const std::vector<Case>& cases) {
  std::vector<std::string> warnings;
  std::map<std::pair<std::string_view, std::string_view>, const Case*> first;
  for (const Case& one : cases) {
    if (const auto [earlier, isNew] = first.try_emplace({one.dialect, one.name}, &one); !isNew) {
      warnings.push_back(fmt::format("the case at {}:{} is named '{}', like the one at {}:{}", printable(one.file),
                                     one.line, abbreviated(one.name, 200), printable(earlier->second->file),
                                     earlier->second->line));
    }
  }
  return warnings;
}

std::vector<Case> shardOf(std::vector<Case> cases, const ConformOptions& options) {
  if (options.shard < 1 || options.shard > options.shards) {
    fail(ErrorKind::Usage, {}, "a shard is I/N, with I from 1 to N");
  }
  std::vector<Case> shard;
  for (std::size_t index = options.shard - 1; index < cases.size(); index += std::min(options.shards, cases.size())) {
    shard.push_back(std::move(cases[index]));
  }
  return shard;
}

std::vector<CaseResult> runAll(const std::vector<Case>& cases, const ConformOptions& options) {
  std::vector<CaseResult> results(cases.size());
  std::mutex lock;
  std::size_t next = 0;
  std::size_t done = 0;
  std::exception_ptr failure;
  const auto work = [&] {
    std::unique_lock held(lock, std::defer_lock);
    try {
      Tester tester(options);
      for (held.lock(); next < cases.size() && !failure;) {
        const std::size_t index = next++;
        held.unlock();
        CaseResult& result = results[index] = tester.run(cases[index]);
        result.shrunk = options.shrink && result.failed() ? conform::shrink(result, tester) : "";
        if (options.evaluation.cancel != nullptr && *options.evaluation.cancel) {
          fail(ErrorKind::Cancelled, {}, "the run was cancelled");
        }
        held.lock();
        if (options.progress) {
          const HostCall call;
          options.progress(++done, cases.size());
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
      while (helpers.size() + 1 < std::min(options.jobs, cases.size())) {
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
    if (const Case& tested = result.tested; result.status != CaseResult::Status::Skipped) {
      tester.reference(tested.dialect).parse(tested.source, tested.isSnippet, &audits[tested.dialect]);
    }
  }
  std::vector<GrammarCoverage> coverage;
  for (const auto& [dialect, audit] : audits) {
    const parse::Coverage found = dialects::named(dialect).syntax().grammar().coverage(audit);
    coverage.push_back({dialect,
                        {found.rules.total, found.rules.missed},
                        {found.alternatives.total, found.alternatives.missed},
                        {found.tokens.total, found.tokens.missed}});
  }
  return coverage;
}

} // namespace

Result<Report> runSuites(const ConformOptions& options) {
  std::optional<Diagnostic> unreadable;
  Result<Report> outcome = pipeline::attempt(nullptr, [&] {
    Report report;
    std::vector<Case> cases;
    for (const std::string& path : conform::findSuites(options.paths)) {
      unreadable = conform::readSuite(path, options, cases, report.malformed);
      if (unreadable) {
        return report;
      }
    }
    cases = shardOf(selected(std::move(cases), options), options);
    if (cases.empty() && report.malformed.empty()) {
      fail(ErrorKind::Usage, {}, "there are no cases to run");
    }
    report.warnings = repeatedNames(cases);
    report.results = runAll(cases, options);
    if (options.update) {
      conform::updateSuites(report.results, options);
    }
    Tester tester(options);
    if (report.failed() > 0) {
      report.groups = conform::groupFailures(report.results, tester);
    }
    if (options.coverage) {
      report.coverage = coverageOf(report.results, tester);
    }
    return report;
  });
  return unreadable ? Result<Report>{{}, unreadable} : outcome;
}

} // namespace polyexpr
