#include "app/cli/outcome.h"
#include "app/cli/row_options.h"

namespace polyexpr::cli {
namespace {

class EvalCommand final : public Command {
public:
  EvalCommand()
      : Command({"eval", "[EXPR|FILE]", "Evaluate an expression or run a program",
                 "  polyexpr --dialect melon '2 * 3 ^ 2'\n"
                 "  polyexpr --dialect emojicode '🤜 3 ➕ 2 🤛 ✖️ 2'\n"
                 "  polyexpr --dialect bleach --var n=3 --json '1 / n'\n"
                 "  polyexpr --dialect spreadsheet --rows orders.csv --as total 'ROUND(qty * price, 2)'\n"
                 "  polyexpr loan.bch\n"
                 "  polyexpr --native program.ot"}) {}

  OptionList options() override {
    return OptionList{{"--lines", &lines_, "", "Take each line as an input of its own, and write one line for each"}} +
           input_.options() + rows_.options();
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    if (rows_.isWanted()) {
      if (lines_ || input_.settings.program) {
        usageError("--rows takes one formula, so it cannot go with --lines or --program");
      }
      return rows_.run(input_, operands, console);
    }
    input_.settle(operands);
    input_.connectStreams(console);
    Options& settings = input_.settings;
    settings.givesData = console.json;
    if (!console.json && !lines_) {
      settings.output = [&](std::string_view text) { console.write(text); };
    }
    Session session = require(Session::open(settings, input_.bindings));
    if (lines_) {
      return runLines(session, console);
    }
    const Input input = input_.source.read(settings.limits);
    Outcome outcome = session.evaluateAlone(input);
    if (outcome.error && !operands.empty() && operands.front() == input.text && looksLikeSourceFile(operands.front())) {
      outcome.error->notes.emplace_back("there is no file of that name, so it was taken for an expression");
    }
    return showOutcome(outcome, settings, console);
  }

private:
  /// Returns the exit code of the first line that fails.
  int runLines(Session& session, Console& console) {
    int code = 0;
    const auto evaluateLine = [&](const Input& line) {
      const Outcome outcome = session.evaluateAlone(line);
      code = code != 0 ? code : outcome.error ? exitCodeOf(outcome.error->kind) : outcome.exitStatus;
      console.noteOnce(outcome.notes);
      if (console.json) {
        return console.write(jsonOf(outcome, input_.settings.digits));
      }
      console.write(outcome.error ? "\n" : onOneLine(outcome) + "\n");
      if (outcome.error) {
        console.show(*outcome.error);
      } else {
        noteInexact(outcome, input_.settings, console);
      }
    };
    input_.source.readLines(input_.settings.limits, evaluateLine, console);
    return code;
  }

  EvaluationOptions input_;
  RowOptions rows_;
  bool lines_ = false;
};

} // namespace

std::unique_ptr<Command> makeEval() { return std::make_unique<EvalCommand>(); }

} // namespace polyexpr::cli
