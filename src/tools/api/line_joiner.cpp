#include "polyexpr/line_joiner.h"

#include "tools/pipeline/statement_cutter.h"

namespace polyexpr {

struct LineJoiner::State {
  explicit State(const Options& options) : frontEnd(options), cutter(frontEnd) {}

  template <class Work>
  Ready step(const Work& work) {
    std::optional<Diagnostic> error = pipeline::caught(nullptr, [&] {
      const Budget budget = frontEnd.budget();
      stack.run(work);
    });
    if (error) {
      cutter.dropPiece();
    }
    return {cutter.takeReady(), std::move(error)};
  }

  pipeline::FrontEnd frontEnd;
  pipeline::StatementCutter cutter;
  Stack stack;
};

LineJoiner::LineJoiner(std::unique_ptr<State> state) : state_(std::move(state)) {}
LineJoiner::LineJoiner(LineJoiner&&) noexcept = default;
LineJoiner& LineJoiner::operator=(LineJoiner&&) noexcept = default;
LineJoiner::~LineJoiner() = default;

Result<LineJoiner> LineJoiner::open(const Options& options) {
  return pipeline::attempt(nullptr, [&] {
    auto state = std::make_unique<State>(options);
    state->frontEnd.dialect.syntax().grammar(); // what may fail in loading it, fails here
    return LineJoiner(std::move(state));
  });
}

LineJoiner::Ready LineJoiner::add(std::string_view line) {
  return state_->step([&] { state_->cutter.add(line); });
}

LineJoiner::Ready LineJoiner::pause(Pause reason) {
  return state_->step([&] { state_->cutter.pause(reason); });
}

bool LineJoiner::isOpen() const { return state_->cutter.hasPiece(); }

} // namespace polyexpr
