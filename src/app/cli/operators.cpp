#include "app/cli/shared_options.h"
#include "app/cli/table.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>

namespace polyexpr::cli {
namespace {

std::string levelText(int level) { return level == 0 ? "-" : std::to_string(level); }

std::vector<Row> precedenceTable(const DialectInfo& dialect) {
  std::vector<Row> rows{{"level", "form", "groups", "operators", "meanings"}};
  for (const OperatorInfo& entry : dialect.operators) {
    const Row start{levelText(entry.level), entry.form, std::string(groupingOf(entry))};
    if (std::ranges::equal(start, std::span(rows.back()).first(start.size()))) {
      rows.back()[3] += (dialect.isPartial ? "  " : " ") + entry.spelling; // `is not` beside `not in`
      rows.back()[4] += " " + entry.meaning;
    } else {
      rows.push_back({start[0], start[1], start[2], entry.spelling, entry.meaning});
    }
  }
  if (std::ranges::count(dialect.operators, "none", &OperatorInfo::meaning) == std::ssize(dialect.operators)) {
    std::ranges::for_each(rows, &Row::pop_back);
  }
  return rows;
}

std::vector<Row> sideBySide(const std::vector<DialectInfo>& dialects) {
  std::vector<Row> rows{{"level"}};
  for (const DialectInfo& dialect : dialects) {
    const std::size_t column = rows.front().size();
    rows.front().push_back(dialect.title);
    for (const OperatorInfo& entry : dialect.operators) {
      while (std::ssize(rows) <= entry.level + 1) {
        rows.emplace_back(dialects.size() + 1).front() = levelText(static_cast<int>(rows.size()) - 1);
      }
      std::string& cell = rows[static_cast<std::size_t>(entry.level) + 1][column];
      const bool marksOperand =
          static_cast<unsigned char>(entry.spelling.front()) < 0x80; // an ASCII sign has many uses
      const std::string shown = fmt::format("{}{}{}", entry.form == "postfix" ? "x" : "", entry.spelling,
                                            entry.form == "prefix" && marksOperand ? "x" : "");
      if (!cell.ends_with(" " + shown) && cell != shown) {
        cell += (cell.empty() ? "" : " ") + shown;
      }
    }
  }
  return rows;
}

class OperatorsCommand final : public Command {
public:
  OperatorsCommand()
      : Command({"operators", "", "Show a dialect's precedence table, or all four side by side",
                 "  polyexpr operators\n  polyexpr operators --dialect melon"}) {}

  OptionList options() override { return {once(dialectOption(dialect_, "Show this dialect alone, with meanings"))}; }

  int run(const std::vector<std::string>& operands, Console& console) override {
    rejectOperands(operands);
    const std::vector<DialectInfo> dialects =
        dialect_.empty() ? describeDialects() : std::vector{require(describeDialect(dialect_))};
    if (!console.json) {
      writeTable(dialect_.empty() ? sideBySide(dialects) : precedenceTable(dialects.front()), console);
      return 0;
    }
    for (const DialectInfo& dialect : dialects) {
      for (const OperatorInfo& entry : dialect.operators) {
        console.write(jsonOf(entry, dialect.name));
      }
    }
    return 0;
  }

private:
  std::string dialect_;
};

} // namespace

std::unique_ptr<Command> makeOperators() { return std::make_unique<OperatorsCommand>(); }

} // namespace polyexpr::cli
