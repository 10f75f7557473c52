#include "app/rows/calculator.h"

#include "app/rows/cell.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#include <algorithm>

namespace polyexpr::rows {

Calculator::Calculator(Plan plan, Format& format, const Settings& settings, Sink& sink)
    : plan_(std::move(plan)), format_(format), settings_(settings), sink_(sink), arguments_(plan_.columns.size()) {
  format.setColumns(plan_.columns);
  std::ranges::transform(settings.constants, std::back_inserter(arguments_), &Record::value_type::second);
  arguments_.emplace_back(); // the result
}

void Calculator::take(std::string_view text, std::size_t line) {
  line_ = line;
  output_.clear();
  try {
    calculate(text);
  } catch (const Fault& fault) {
    fail(text, {.kind = fault.kind, .message = fault.message});
  }
  sink_.write(output_);
  sink_.progress(++count_);
}

void Calculator::calculate(std::string_view text) {
  format_.requireWellFormed();
  const Data* result = nullptr;
  if (plan_.filter && plan_.filter->readsResult) {
    result = compute(text);
    if (result == nullptr) {
      return;
    }
    requireType(arguments_.back() = *result, plan_.result);
  }
  if (plan_.filter) {
    run(*plan_.filter);
    const Result<bool> holds = plan_.filter->evaluator.holds();
    if (!holds) {
      fail(text, withContext(*holds.error, *plan_.filter));
    }
    if (!holds || !*holds) {
      return;
    }
  }
  result = plan_.formula && result == nullptr ? compute(text) : result;
  if (result != nullptr || !plan_.formula) {
    format_.writeRow(text, result, output_);
  }
}

const Data* Calculator::compute(std::string_view text) {
  run(*plan_.formula);
  const Result<Data>& value = plan_.formula->evaluator.value();
  if (!value) {
    fail(text, withContext(*value.error, *plan_.formula));
  }
  return value ? &*value : nullptr;
}

void Calculator::fail(std::string_view text, Diagnostic failure) {
  failure.file = settings_.fileName();
  failure.line = line_;
  failure.column = 0;
  sink_.reportRow(failure);
  output_.clear();
  if (const Data empty; plan_.formula) { // with no result to leave empty, it would pass for a row that matches
    format_.writeRow(text, &empty, output_);
  }
}

void Calculator::run(Step& step) {
  for (const std::size_t column : step.columns) {
    arguments_[column] = format_.cell(column);
    requireType(arguments_[column], plan_.columns[column]);
  }
  if (step.evaluator.run(std::span(arguments_).first(step.argumentCount)) && !hasBeenInexact_ &&
      !step.evaluator.wasExact() && !settings_.options.native) {
    hasBeenInexact_ = true;
    sink_.note(fmt::format("some results are inexact: they were computed with {} significant digits (--precision)",
                           settings_.options.precision));
  }
}

/// A place in the formula is shown only the first time that a row fails there.
Diagnostic Calculator::withContext(Diagnostic error, const Step& step) {
  const std::string place = fmt::format("{}:{}:{}", error.file, error.line, error.column);
  if (!shownPlaces_.insert(place).second) {
    error = {.kind = error.kind, .message = error.message};
  } else if (error.line != 0) {
    if (!error.file.starts_with('<')) {
      error.notes.insert(error.notes.begin(), "this is at " + place);
    }
    const auto has = [&](std::string_view type) {
      return std::ranges::count(error.operands, type, &Diagnostic::Operand::type) != 0;
    };
    if (has("integer") && has("real")) {
      error.notes.emplace_back(
          "a cell's number is a real, also if it is whole; --type NAME=integer makes it an integer");
    }
  }
  for (const std::size_t column : step.columns) {
    if (arguments_[column].isNull()) {
      error.message += fmt::format("; {} is empty", quote(plan_.columns[column].name));
    }
  }
  return error;
}

} // namespace polyexpr::rows
