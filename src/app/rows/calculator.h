#pragma once

#include "app/rows/plan.h"

#include <set>

namespace polyexpr::rows {

/// Where the work's results go.
class Sink {
public:
  virtual ~Sink() = default;

  virtual void write(std::string_view text) = 0;
  /// Before a read that may have to wait.
  virtual void flush() = 0;
  virtual void reportRow(const Diagnostic& failure) = 0;
  virtual void note(const std::string& text) = 0;
  /// Called for each row.
  virtual void progress(std::size_t rows) = 0;
};

/// Carries out a plan on one row after another.
class Calculator {
public:
  Calculator(Plan plan, Format& format, const Settings& settings, Sink& sink);

  /// For the row that the format has. Writes it, unless the filter drops it.
  void take(std::string_view text, std::size_t line);

private:
  // These report a run that fails, and throw a Fault.
  void calculate(std::string_view text);
  const Data* compute(std::string_view text);
  void run(Step& step);

  Diagnostic withContext(Diagnostic error, const Step& step);
  void fail(std::string_view text, Diagnostic failure);

  Plan plan_;
  Format& format_;
  const Settings& settings_;
  Sink& sink_;
  std::vector<Data> arguments_;
  std::string output_;
  std::size_t line_ = 0;
  std::size_t count_ = 0;
  bool hasBeenInexact_ = false;
  std::set<std::string> shownPlaces_; // in the formula and the filter
};

} // namespace polyexpr::rows
