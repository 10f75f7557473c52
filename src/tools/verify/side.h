#pragma once

#include "tools/pipeline/runner.h"
#include "tools/verify/behaviour.h"
#include "tools/verify/probes.h"
#include "tools/verify/sample.h"

namespace polyexpr::verification {

/// What one run may take. Reaching it makes the behaviour unknown; a limit around it is thrown.
struct Allowance {
  double seconds = 0;
  std::int64_t steps = INT64_MAX;
};

/// The next piece of standard input, by its number; false after the last.
using Feed = std::function<bool(std::size_t number, std::string& piece)>;

struct Call {
  const translate::EntryPoint& entry;
  std::optional<std::size_t> kept; // the object or function that it is made on, if the entry point has no holder
  std::vector<Sample> arguments;
};

/// A source or its translation, ready to be run on one set of values after another, and then to be called.
/// side.cpp has the runs, and side_calls.cpp the calls.
class Side {
public:
  enum class Role : std::uint8_t { Source, Target };

  /// Throws what keeps the input from compiling. With `notesFit`, each run says whether its numbers fit upstream's.
  Side(Role role, const Input& input, const Options& options, std::vector<Parameter> parameters,
       const translate::Interface& interface, bool notesFit);

  /// Runs the top level afresh.
  Behaviour run(std::span<const Sample> bindings, const Feed& feed, Allowance allowance);
  /// Whether that has got so far that entry points can be called.
  bool isReady();

  /// The kept values that a source's entry point without a holder can be called on.
  std::vector<std::size_t> receiversOf(const translate::EntryPoint& entry);
  /// False if the function cannot be found, or takes other parameters.
  bool canMake(const Call& call);
  /// Its value is the result, and the lists among the arguments as they are afterwards.
  Behaviour make(const Call& call, Allowance allowance);
  /// Whether the last call has given an object or a function.
  bool hasGivenObject() const;
  void keepResult();
  void keep(const translate::EntryPoint& object);

  /// The value's own text, and the ways in which this dialect prints the same value.
  std::vector<std::string> renderings(const Datum& value);
  /// The source's functions that have started since the last time that this was asked.
  std::vector<std::size_t> takeMarks();
  const std::vector<Probed::Function>& functions() const { return probed_.functions; }

  bool hasReadInput = false; // in any run

private:
  // side.cpp
  Behaviour observe(Allowance allowance, const std::function<void()>& work);
  /// What stands in the output for a printed value.
  std::string noted(eval::Value value, int depth);
  std::string noted(Datum datum);
  Datum datumOf(eval::Value value, int depth = 0);
  void noteFit(eval::Value value);

  // side_calls.cpp
  const translate::Route& routeOf(const translate::EntryPoint& entry) const;
  eval::Value exported(std::string_view name);
  eval::Value holderOf(const Call& call);
  /// Whether the call goes to the class itself, and not to a member.
  bool callsClass(const translate::EntryPoint& entry) const;
  eval::Elements& kept();
  eval::Value valueOf(const Sample& sample);
  eval::Value boxed(eval::Value collection, std::string_view box);
  eval::Value instantiate(eval::Value type, eval::Arguments arguments);
  /// Unset if there is none.
  eval::Value memberOf(eval::Value holder, std::string_view name);
  eval::Value calleeIn(eval::Value holder, const translate::EntryPoint& entry);
  bool isFrom(eval::Value function, Span origin) const;

  Role role_;
  pipeline::FrontEnd frontEnd_;
  pipeline::Runner runner_;
  std::vector<Parameter> parameters_;
  const translate::Interface& interface_;
  std::vector<std::string> exports_;
  Probed probed_;
  std::vector<eval::Cell*> marks_;
  Behaviour running_;
  eval::Value result_;
  std::size_t data_ = 0;                           // that this run has made
  std::vector<const eval::HeapObject*> enclosing_; // by depth: the lists round the value that is being looked at
};

} // namespace polyexpr::verification
