#include "app/cli/outcome.h"
#include "app/cli/shared_options.h"
#include "app/cli/table.h"
#include "base/limits/budget.h"
#include "base/text/unicode.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>

namespace polyexpr::cli {
namespace {

constexpr std::size_t longestCell = 160;

using Reading = Readings::Reading;

std::string cellOf(const Outcome& outcome) {
  return abbreviated(outcome.error ? fmt::format("{} error: {}", kindName(outcome.error->kind), outcome.error->message)
                                   : onOneLine(outcome),
                     longestCell);
}

bool isInvalid(const Reading& reading) {
  return reading.outcome.error && exitCodeOf(reading.outcome.error->kind) == exitCodeOf(ErrorKind::Syntax);
}

struct Compared {
  std::string name, nameOrPath;
  bool isTable = false;
  bool isPartial = false;
};

Row rowOf(const Compared& compared, const Reading& documented, const Reading& upstream) {
  const std::string& dialect = compared.name;
  const std::optional<Diagnostic>& misread = documented.grouping.error;
  const auto isUnsupported = [](const Reading& one) { return one.outcome.error && one.outcome.error->unsupported; };
  if (compared.isTable && !misread && isUnsupported(documented) && isUnsupported(upstream)) {
    return {dialect, abbreviated(documented.grouping.text, longestCell), "unsupported", "unsupported"};
  }
  if (compared.isPartial && misread && misread->kind == ErrorKind::Syntax && misread->cure.empty()) {
    return {dialect, "not in its table: " + abbreviated(misread->message, longestCell)};
  }
  if (isInvalid(documented) && isInvalid(upstream)) {
    return {dialect, "not valid: " + abbreviated(documented.outcome.error.value_or(Diagnostic{}).message, longestCell)};
  }
  const bool regroups = !upstream.grouping.error && upstream.grouping.text != documented.grouping.text;
  return {dialect, abbreviated(documented.grouping.text, longestCell), cellOf(documented.outcome),
          cellOf(upstream.outcome) +
              (regroups ? fmt::format(" (groups as {})", abbreviated(upstream.grouping.text, longestCell)) : "")};
}

class CompareCommand final : public Command {
public:
  CompareCommand()
      : Command({"compare", "[EXPR|FILE]", "Show what one text means in every dialect and both modes",
                 "  polyexpr compare '2 * 3 ^ 2'\n  polyexpr compare --var a=7 --var b=2 'a / b'\n"
                 "  polyexpr compare --all 'a & b == c'\n  polyexpr compare --dialect mine.toml '-2 ^ 2'"}) {}

  OptionList options() override {
    return OptionList{{"--dialect", &added_, "FILE",
                       "Add the dialect of a .toml file, or a shipped table by its name; may be repeated", "", 'd'},
                      {"--all", &addsTables_, "", "Add all the shipped tables, such as python and lua"}} +
           source_.options() + variables_.options() + numberOptions(settings_);
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    source_.settle(operands, nullptr);
    const std::vector<Compared> dialects = compared();
    const std::vector<Binding> bindings = variables_.bindings();
    settings_.givesData = console.json;
    requireUsable(bindings, dialects);
    settings_.endsAtLineBreaks = source_.isPasted();
    const Input input = source_.read(settings_.limits);
    std::vector<Row> rows{{"dialect", "grouping", "default", "native"}};
    std::optional<Diagnostic> limit;
    const Budget budget(settings_.limits.timeoutSeconds, nullptr); // for all the readings together
    for (const Compared& dialect : dialects) {
      settings_.dialect = dialect.nameOrPath;
      const Readings readings = readingsOf(input, settings_, bindings);
      const auto& [documented, upstream] = readings;
      const std::optional<Diagnostic>& error = documented.outcome.error;
      if (error && error->kind == ErrorKind::Input) {
        throw Failure{*error};
      }
      for (const auto& failure : {error, upstream.outcome.error, documented.grouping.error, upstream.grouping.error}) {
        limit = !limit && failure && failure->kind == ErrorKind::Limit ? failure : limit;
      }
      rows.push_back(rowOf(dialect, documented, upstream));
      if (console.json) {
        console.write(jsonOf(readings, dialect.name, settings_.digits));
      }
    }
    if (!console.json) {
      writeTable(rows, console);
    }
    if (limit) {
      console.show(*limit);
    }
    return limit ? exitCodeOf(limit->kind) : 0;
  }

private:
  std::vector<Compared> compared() const {
    std::vector<Compared> dialects;
    for (const std::string_view name : dialectNames()) {
      dialects.push_back({std::string(name), std::string(name)});
    }
    std::vector<std::string> added;
    for (const std::string_view name : addsTables_ ? tableNames() : std::vector<std::string_view>()) {
      added.emplace_back(name);
    }
    added.insert(added.end(), added_.begin(), added_.end());
    for (const std::string& path : added) {
      if (const DialectInfo info = require(describeDialect(path));
          !info.fileText.empty() && std::ranges::count(dialects, path, &Compared::nameOrPath) == 0) {
        require(Session::open({.dialect = path})); // makes its parser, before the clock starts
        dialects.push_back({info.name, path, true, info.isPartial});
      }
    }
    return dialects;
  }

  /// A binding is written once for all the dialects, so it need not suit each of them.
  void requireUsable(std::span<const Binding> bindings, std::span<const Compared> dialects) const {
    std::optional<Diagnostic> failure;
    for (const Compared& dialect : dialects) {
      failure = Session::open({.dialect = dialect.nameOrPath, .limits = settings_.limits}, bindings).error;
      if (!failure) {
        return;
      }
    }
    throw Failure{failure.value_or(Diagnostic{})};
  }

  bool addsTables_ = false;
  std::vector<std::string> added_;
  VariableOptions variables_;
  SourceOptions source_;
  Options settings_;
};

} // namespace

std::unique_ptr<Command> makeCompare() { return std::make_unique<CompareCommand>(); }

} // namespace polyexpr::cli
