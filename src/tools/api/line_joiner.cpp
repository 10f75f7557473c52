// Lines are gathered into pieces, each as short as can be valid. A piece that the next one might go on with is held
// back until that is known.

#include "polyexpr/line_joiner.h"

#include "tools/pipeline/ending.h"

#include <set>

namespace polyexpr {

using pipeline::Ending;
using Form = Ending::Form;

struct LineJoiner::State {
  explicit State(const Options& options) : frontEnd(options), brackets(frontEnd.dialect) {}

  template <class Work>
  Ready step(const Work& work) {
    std::optional<Diagnostic> error = pipeline::caught(nullptr, [&] {
      const Budget budget = frontEnd.budget();
      stack.run(work);
    });
    if (error) {
      takePiece();
      giveHeld();
    }
    return {std::exchange(ready, {}), std::move(error)};
  }

  void add(std::string_view line) {
    piece.append(line).append("\n");
    if (piece.size() > frontEnd.options.limits.sourceBytes) { // evaluating it will say so
      return giveAll();
    }
    brackets.scan(piece);
    if (!brackets.hasTokens()) {
      takePiece();
    } else if (!brackets.isOpen()) {
      judge();
    }
  }

  void judge() {
    const bool isRest = !held.empty() && heldEnding.form == Form::Unterminated && goesOn(held.back(), piece, frontEnd);
    Ending ending = continues || isRest ? Ending{Form::BadStart} : endingOf(piece, frontEnd);
    const bool mayGoOn = ending.form == Form::BadStart
                             ? heldEnding.form != Form::Defining
                             : ending.form == Form::Invalid && heldEnding.form == Form::Unterminated;
    if (mayGoOn && !held.empty()) {
      ending = endingOf(context() + piece, frontEnd);
      if (ending.form == Form::Invalid || ending.form == Form::BadStart) { // the short text may be to blame
        ending = endingOf(heldText() + piece, frontEnd);
      }
      continues = ending.form == Form::Open;
      if (ending.isValid()) {
        joinHeld();
        held.front() += takePiece();
        return settle(std::move(ending));
      }
      if (isRest && !continues) { // so that they fail together
        piece.insert(0, held.back());
        held.pop_back();
      }
    }
    if (ending.form == Form::Open) {
      return;
    }
    if (!ending.isValid()) {
      return giveAll();
    }
    if (isRestOfHeld(ending)) {
      joinHeld();
      held.front() += takePiece();
    } else {
      if (!mayBeRest(ending)) {
        giveHeld();
      }
      held.push_back(takePiece());
    }
    settle(std::move(ending));
  }

  /// `- 2` could stand alone, or go on with an expression on the line before.
  bool mayBeRest(const Ending& ending) const {
    const ir::OperatorTable& table = frontEnd.dialect.operators();
    const auto startsSo = [&](const ir::Operator& entry) {
      return entry.form == ir::Form::Suffix ? entry.spelling.starts_with(brackets.first)
                                            : entry.form != ir::Form::Prefix && entry.form != ir::Form::Enclosing &&
                                                  entry.form != ir::Form::Special && entry.spelling == brackets.first;
    };
    return !held.empty() && heldEnding.form == Form::Unterminated && ending.form != Form::Defining &&
           std::ranges::any_of(table.all(), startsSo);
  }

  /// A terminator at last shows that the pieces before it were one statement.
  bool isRestOfHeld(Ending& ending) {
    if (ending.form == Form::Defining) {
      const auto isRepeated = [&](const std::string& name) { return defined.contains(name); };
      return !held.empty() && heldEnding.form == Form::Defining && std::ranges::none_of(ending.defined, isRepeated);
    }
    if (ending.form != Form::Closed || !mayBeRest(ending)) {
      return false;
    }
    Ending together = endingOf(heldText() + piece, frontEnd);
    if (!together.isValid()) {
      return false;
    }
    ending = std::move(together);
    return true;
  }

  /// What is held, or a short text that ends in the same way, so that a long ladder is not parsed again at each rung.
  std::string context() const {
    constexpr std::size_t cheap = 1024;
    const bool isPlain = heldEnding.openIfs == (heldEnding.form == Form::Closed ? 1 : 0);
    if (held.size() > 1 || held.front().size() < cheap || !isPlain) {
      return heldText();
    }
    const layout::Notation& notation = frontEnd.dialect.notation();
    return heldEnding.openIfs == 0 ? "a\n"
                                   : layout::fill(notation.openIf, {"a"}).append(notation.closeBlock).append("\n");
  }

  void settle(Ending ending) {
    heldEnding = std::move(ending);
    defined.insert(heldEnding.defined.begin(), heldEnding.defined.end());
    if (heldEnding.form == Form::Closed && heldEnding.openIfs == 0) {
      giveHeld();
    }
  }

  std::string heldText() const {
    std::string text;
    for (const std::string& one : held) {
      text += one;
    }
    return text;
  }

  void joinHeld() {
    if (held.size() > 1) {
      held = {heldText()};
    }
  }

  std::string takePiece() {
    brackets = pipeline::Brackets(frontEnd.dialect);
    continues = false;
    return std::exchange(piece, {});
  }

  void giveHeld() {
    std::ranges::move(held, std::back_inserter(ready));
    held.clear();
    defined.clear();
  }

  void giveAll() {
    giveHeld();
    if (!piece.empty()) {
      ready.push_back(takePiece());
    }
  }

  void pause(Pause reason) {
    if (reason == Pause::Typing && !piece.empty() && brackets.isOpen()) {
      judge(); // a mistake inside an open bracket is shown at once
    }
    const bool awaitsMore = heldEnding.openIfs > 0 || heldEnding.form == Form::Defining;
    if (reason == Pause::End) {
      giveAll();
    } else if (piece.empty() && (reason == Pause::Typing || !awaitsMore)) {
      giveHeld();
    }
  }

  pipeline::FrontEnd frontEnd;
  Stack stack;
  std::string piece;
  pipeline::Brackets brackets; // of `piece`
  bool continues = false;      // `piece` is the unfinished rest of what is held
  std::vector<std::string> held;
  Ending heldEnding;
  std::set<std::string> defined; // by what is held
  std::vector<std::string> ready;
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
  return state_->step([&] { state_->add(line); });
}

LineJoiner::Ready LineJoiner::pause(Pause reason) {
  return state_->step([&] { state_->pause(reason); });
}

bool LineJoiner::isOpen() const { return !state_->piece.empty(); }

} // namespace polyexpr
