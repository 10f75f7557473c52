#include "app/rows/plan.h"

#include "base/text/collation.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace polyexpr::rows {
namespace {

bool matches(std::string_view name, std::string_view column) { return columnKey(name) == columnKey(column); }

/// What the first rows have in one column.
class Tally {
public:
  void add(const Data& cell) {
    const Schema type = Schema::of(cell);
    hasEmpty = hasEmpty || cell.isNull();
    if (!cell.isNull()) {
      auto& [count, joined] = byType_.try_emplace(type, 0, type).first->second;
      joined = joined.joinedWith(type);
      ++count;
    }
  }

  bool hasText() const { return byType_.contains(Type::String); }
  Schema commonest() const {
    const auto most = std::ranges::max_element(byType_, {}, [](const auto& entry) { return entry.second.first; });
    return most != byType_.end() ? most->second.second : Schema(Type::Real);
  }

  bool hasEmpty = false;

private:
  std::map<Type, std::pair<std::size_t, Schema>> byType_;
};

class Planner {
public:
  Planner(std::span<const StoredRow> rows, Format& format, const Settings& settings, bool isTyped)
      : rows_(rows), format_(format), settings_(settings), isTyped_(isTyped) {}

  Result<Plan> plan() {
    findColumns();
    for (const Parameter& stated : settings_.types) {
      if (!applyStated(stated)) {
        return {.error = unknownColumn(stated.name)};
      }
    }
    requireNewNames();
    return isTyped_ ? compileTyped() : compile(columns_);
  }

private:
  /// Two spellings of a field's name are one column, unless a row has both.
  void findColumns() {
    std::set<std::string> seen;
    std::set<std::string> seenKeys;
    for (const StoredRow& row : format_.hasHeader() ? rows_.first(1) : rows_) {
      format_.take(row.text);
      const std::vector<std::string> names = format_.names();
      std::multiset<std::string> keys;
      std::ranges::transform(names, std::inserter(keys, keys.end()), columnKey);
      for (const std::string& name : names) {
        const std::string key = columnKey(name);
        const bool isColumn = seenKeys.insert(key).second || std::next(keys.lower_bound(key)) != keys.upper_bound(key);
        if (format_.hasHeader() || (isColumn && seen.insert(name).second)) {
          columns_.push_back({name});
        }
      }
    }
  }

  /// Returns false if there is no such column.
  bool applyStated(const Parameter& stated) {
    const std::string wanted = columnKey(stated.name);
    if (settings_.formula && wanted == columnKey(settings_.resultName)) {
      resultType_ = stated.type;
      return true;
    }
    // Only a dialect with static types needs to be told that a cell may be empty.
    const Schema type = isTyped_ || stated.type == Type::String ? stated.type : Schema::orNull(stated.type);
    for (const auto key : {columnKey, wordKey}) {
      bool isFound = false;
      for (Column& column : columns_) {
        if (key(column.name) == wanted) {
          column = {column.name, type, isFound = true};
        }
      }
      if (isFound) {
        return true;
      }
    }
    if (!format_.hasHeader()) { // a field may first come up in any row
      columns_.push_back({stated.name, type, true});
    }
    return !format_.hasHeader();
  }

  Diagnostic unknownColumn(const std::string& name) const {
    std::vector<std::string> keys;
    std::ranges::transform(columns_, std::back_inserter(keys), wordKey, &Column::name);
    return {.kind = ErrorKind::Usage,
            .message = fmt::format("--type names {}, which is no column{}", quote(name),
                                   didYouMean(name, std::vector<std::string_view>(keys.begin(), keys.end()))),
            .unknownName = name};
  }

  void requireNewNames() const {
    for (const Column& column : columns_) {
      if (settings_.formula && matches(settings_.resultName, column.name)) {
        throw Fault{fmt::format("there is already a column {}; --as names the new one", quote(column.name)),
                    ErrorKind::Usage};
      }
      for (const auto& [name, value] : settings_.constants) {
        if (matches(name, column.name)) {
          throw Fault{fmt::format("{} is a column, so --set and --var cannot bind it", quote(name)), ErrorKind::Usage};
        }
      }
    }
  }

  std::vector<Tally> tally() {
    std::vector<Tally> tallies(columns_.size());
    format_.setColumns(columns_);
    // A file may have any number of columns, and only those whose names the inputs contain can matter.
    const std::string written = wordKey(
        fmt::format("{} {}", settings_.formula.value_or(Input{}).text, settings_.filter.value_or(Input{}).text));
    std::vector<std::size_t> mentioned;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      if (written.find(wordKey(columns_[column].name)) != std::string::npos) {
        mentioned.push_back(column);
      }
    }
    for (const StoredRow& row : rows_.subspan(format_.hasHeader() ? 1 : 0)) {
      format_.take(row.text);
      for (const std::size_t column : mentioned) {
        try {
          tallies[column].add(format_.cell(column));
        } catch (const Fault&) { // a number that needs an option; its row will say so
          tallies[column].add(Number());
        }
      }
    }
    return tallies;
  }

  /// A column has the type of most of its cells. If the formula does not take that, it may want one with some text as
  /// strings, or one with empty cells as optional. A cell that cannot be of the type fails its row.
  Result<Plan> compileTyped() {
    const std::vector<Tally> tallies = tally();
    std::optional<Diagnostic> firstError;
    for (const auto& [wantsText, wantsOptional] :
         {std::pair(false, false), {true, false}, {false, true}, {true, true}}) {
      std::vector<Column> typed = columns_;
      for (std::size_t position = 0; position < typed.size(); ++position) {
        const Tally& seen = tallies[position];
        const Schema type = wantsText && seen.hasText() ? Schema(Type::String) : seen.commonest();
        if (!typed[position].isStated) {
          typed[position].type = wantsOptional && seen.hasEmpty ? Schema::orNull(type) : type;
        }
      }
      Result<Plan> plan = compile(std::move(typed));
      if (plan || plan.error->kind != ErrorKind::Type || !plan.error->unknownName.empty()) {
        return plan;
      }
      firstError = firstError ? firstError : plan.error;
    }
    firstError->notes.emplace_back("a column has the type of most of its first cells, and a number is a real; "
                                   "--type NAME=TYPE says otherwise");
    return {.error = firstError};
  }

  Result<Plan> compile(std::vector<Column> columns) const {
    std::vector<Parameter> parameters;
    parameters.reserve(columns.size());
    for (const Column& column : columns) {
      parameters.push_back({column.name, column.type});
    }
    for (const auto& [name, value] : settings_.constants) {
      parameters.push_back({name, Schema::of(value)});
    }
    Plan plan{std::move(columns)};
    std::optional<Diagnostic> error = compileStep(settings_.formula, parameters, plan.formula);
    plan.result = {settings_.resultName, resultType_.value_or(isTyped_ ? Type::Real : Type::Any)};
    if (settings_.formula) {
      parameters.push_back({plan.result.name, plan.result.type});
    }
    error = error ? error : compileStep(settings_.filter, parameters, plan.filter);
    return error ? Result<Plan>{.error = error} : Result<Plan>{std::move(plan)};
  }

  std::optional<Diagnostic> compileStep(const std::optional<Input>& input, const std::vector<Parameter>& parameters,
                                        std::optional<Step>& step) const {
    if (!input) {
      return std::nullopt;
    }
    const Result<Expression> compiled = Expression::compileForColumns(*input, settings_.options, parameters);
    if (!compiled) {
      return compiled.error;
    }
    step = {Evaluator(*compiled), parameters.size()};
    for (const std::string& name : compiled->freeVariables()) {
      const auto position =
          static_cast<std::size_t>(std::ranges::find(parameters, name, &Parameter::name) - parameters.begin());
      if (position < columns_.size()) {
        step->columns.push_back(position);
      }
      step->readsResult = step->readsResult || position == columns_.size() + settings_.constants.size();
    }
    return std::nullopt;
  }

  std::span<const StoredRow> rows_;
  Format& format_;
  const Settings& settings_;
  bool isTyped_;
  std::vector<Column> columns_;
  std::optional<Schema> resultType_;
};

} // namespace

Result<Plan> makePlan(std::span<const StoredRow> rows, Format& format, const Settings& settings, bool isTyped) {
  return Planner(rows, format, settings, isTyped).plan();
}

} // namespace polyexpr::rows
