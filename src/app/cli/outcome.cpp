#include "app/cli/outcome.h"

#include <fmt/format.h>

namespace polyexpr::cli {

void noteInexact(const Outcome& outcome, const Options& options, Console& console) {
  if (((outcome.hasValue && !outcome.exact) || outcome.printedInexact) && !options.native) {
    console.note(fmt::format("this result is inexact: it was computed with {} significant digits (--precision)",
                             options.precision));
  }
}

int showOutcome(const Outcome& outcome, const Options& options, Console& console) {
  if (console.json) {
    console.write(jsonOf(outcome, options.digits));
  } else {
    console.write(outcome.hasValue ? outcome.text + "\n" : "");
    noteInexact(outcome, options, console);
    if (outcome.error) {
      console.show(*outcome.error);
    }
  }
  console.noteOnce(outcome.notes);
  return outcome.error ? exitCodeOf(outcome.error->kind) : outcome.exitStatus;
}

std::string onOneLine(const Outcome& outcome) {
  const std::string text = outcome.output + outcome.text;
  const std::size_t size = text.size() - (!outcome.hasValue && text.ends_with('\n') ? 1 : 0);
  std::string line;
  for (std::size_t start = 0, end = 0; start <= size; start = end + 1) {
    end = std::min(text.find('\n', start), size);
    line.append(start == 0 ? "" : "\\n").append(text, start, end - start);
  }
  return line;
}

} // namespace polyexpr::cli
