#include "tools/pipeline/host_functions.h"

#include "base/limits/host_call.h"
#include "base/text/unicode.h"
#include "tools/pipeline/border.h"

namespace polyexpr::pipeline {
namespace {

/// Gives each number of data that fits the one form that the host was promised. Returns false if one has no such form.
bool settleNumbers(Data& data, const Schema& schema) {
  if (auto* list = std::get_if<List>(&data)) {
    return std::ranges::all_of(*list, [&](Data& element) { return settleNumbers(element, schema.element()); });
  }
  if (auto* record = std::get_if<Record>(&data)) {
    return std::ranges::all_of(schema.fields(), [&](const Parameter& field) {
      const auto found = std::ranges::find(*record, field.name, &Record::value_type::first);
      return settleNumbers(found != record->end() ? found->second : record->emplace_back(field.name, Data()).second,
                           field.type);
    });
  }
  if (data.isNull() || (schema != Type::Integer && schema != Type::Real)) {
    return true;
  }
  const std::optional<Number> exact = data.number();
  const std::optional<std::int64_t> whole = exact ? exact->toInteger() : std::nullopt;
  data = schema == Type::Real && exact ? Data(*exact) : whole ? Data(*whole) : Data();
  return !data.isNull();
}

Data argumentFor(const HostFunction& function, std::size_t position, eval::Value value, eval::Machine& machine) {
  const auto title = [&] { return fmt::format("argument {} of {}", position + 1, quote(function.name)); };
  const Schema& schema = function.parameters[position];
  std::optional<Data> data = exported(machine, value);
  if (!data) {
    runtimeError("{} is no data: {}", title(), whatDataIs);
  }
  if (const std::optional<Misfit> misfit = misfitOf(*data, schema, SIZE_MAX)) {
    runtimeError("{}", misfit->text(title()));
  }
  if (!settleNumbers(*data, schema)) {
    runtimeError("{} has an integer of more than 64 bits, or a real that is not finite", title());
  }
  return std::move(*data);
}

eval::Value callFunction(const HostFunction& function, eval::Arguments values, eval::Machine& machine) {
  if (values.size() != function.parameters.size()) {
    runtimeError("{} takes {}, not {}", quote(function.name), counted(function.parameters.size(), "argument"),
                 values.size());
  }
  std::vector<Data> arguments;
  arguments.reserve(values.size());
  for (const eval::Value& value : values) {
    machine.notice(value);
    arguments.push_back(argumentFor(function, arguments.size(), value, machine));
  }
  HostFunction::Reply reply;
  callHost([&] { reply = function.call(arguments); });
  Budget::check();
  if (const auto* refusal = std::get_if<Refusal>(&reply)) {
    runtimeError("{}", refusal->message);
  }
  const Data& result = std::get<Data>(reply);
  if (const std::optional<Misfit> misfit = misfitOf(result, function.result, machine.settings.limits.nesting)) {
    fail(ErrorKind::Usage, {}, "{}", misfit->text("the result of " + quote(function.name)));
  }
  return imported(machine, result, function.result);
}

} // namespace

eval::Builtin builtinOf(const HostFunction& function, eval::Machine& machine) {
  return {.name = function.name,
          .isVariadic = true, // it counts them itself, also in a dialect that lets any call pass
          .isPure = true,     // as far as the machine goes: the host gets only copies
          .runHost = [&](eval::Arguments values) { return callFunction(function, values, machine); }};
}

} // namespace polyexpr::pipeline
