#include "tools/explain/explain.h"

namespace polyexpr {

struct Session::State : pipeline::Workspace {
  using Workspace::Workspace;
};

Session::Session(std::unique_ptr<State> state) : state_(std::move(state)) {}
Session::Session(Session&&) noexcept = default;
Session& Session::operator=(Session&&) noexcept = default;
Session::~Session() = default;

Result<Session> Session::open(const Options& options, std::span<const Binding> bindings) {
  return pipeline::attempt(nullptr, [&] {
    auto state = std::make_unique<State>(options);
    state->bind(bindings);
    return Session(std::move(state));
  });
}

Outcome Session::evaluate(const Input& input) { return state_->evaluate(pipeline::sourceOf(input), true); }

Outcome Session::load(const Input& input) { return state_->evaluate(pipeline::sourceOf(input), true, true); }

Outcome Session::evaluateAlone(const Input& input) { return state_->evaluate(pipeline::sourceOf(input), false); }

Explanation Session::explain(const Input& input, ExplainFormat format) {
  return explain::explainIn(*state_, pipeline::sourceOf(input), format, true);
}

Explanation Session::explainAlone(const Input& input, ExplainFormat format) {
  return explain::explainIn(*state_, pipeline::sourceOf(input), format, false);
}

std::vector<std::string> Session::names() const {
  const std::vector<std::string_view>& builtins = state_->frontEnd.dialect.syntax().scopes.builtins;
  std::vector<std::string> usable(builtins.begin(), builtins.end());
  std::ranges::copy_if(state_->names(), std::back_inserter(usable), State::isWritable);
  std::ranges::copy(state_->frontEnd.functionNames, std::back_inserter(usable));
  return usable;
}

Result<std::vector<Session::Variable>> Session::variables() {
  Result<std::vector<Variable>> all;
  all.error = pipeline::caught(nullptr, [&] { state_->runner.enter([&] { all.value = state_->variables(); }); });
  return all;
}

Outcome evaluate(const Input& input, const Options& options, std::span<const Binding> bindings) {
  Result<Session> session = Session::open(options, bindings);
  if (session) {
    return session->evaluateAlone(input);
  }
  Outcome failed;
  failed.error = std::move(session.error);
  return failed;
}

} // namespace polyexpr
