#include "cli/translate.h"

#include "cli/shared_options.h"
#include "text/unicode.h"

#include <fmt/core.h>

#include <algorithm>

namespace polyexpr::cli {
namespace {

void noteVariables(const Translation& translation, Console& console) {
  constexpr std::size_t mostNamed = 20;
  std::string assumed;
  std::size_t count = 0;
  for (const FreeVariable& variable : translation.freeVariables) {
    if (variable.assumed && ++count <= mostNamed) {
      assumed += fmt::format("{}{} is {}", count > 1 ? ", " : "", quote(variable.name), nameOf(variable.type));
    }
    if (variable.targetName != variable.name) {
      console.note(fmt::format("the free variable {} is called {} in the translation", quote(variable.name),
                               quote(variable.targetName)));
    }
  }
  if (count > 0) {
    console.note(fmt::format("assuming that {}{}; --type NAME=TYPE says otherwise", assumed,
                             count > mostNamed ? fmt::format(", and the like of {} more", count - mostNamed) : ""));
  }
}

} // namespace

int showTranslation(const Input& input, const TranslateOptions& options, bool verifies, Console& console) {
  const Translation translation = require(translateSource(input, options));
  const auto [verification, failure] = verifies ? verify(input, translation, options) : Result<Verification>{};
  const bool differs = verification && !verification->difference.empty();
  if (console.json && failure) {
    return console.report(*failure);
  }
  if (console.json) {
    console.write(jsonOf(translation, verification));
    return differs ? 1 : 0;
  }
  console.write(translation.text);
  noteVariables(translation, console);
  if (failure) {
    return console.report(*failure);
  }
  if (differs) {
    return console.report({.message = "the translation differs: " + verification->difference});
  }
  if (verification) {
    console.note(fmt::format("verified: both sides agree on {} set{} of values{}", verification->agreed,
                             verification->agreed == 1 ? "" : "s",
                             verification->skipped == 0
                                 ? ""
                                 : fmt::format("; {} more reached a limit{}", verification->skipped,
                                               options.native ? ", or left upstream's numbers" : "")));
  }
  return 0;
}

namespace {

class TranslateCommand final : public Command {
public:
  TranslateCommand()
      : Command({"translate", "[EXPR|FILE]", "Translate into another dialect without changing the meaning",
                 "  polyexpr translate --from objecttalk --to melon '(a ^ b) ** 2'\n"
                 "  polyexpr translate --from bleach --to emojicode --type a=real --verify 'a / 2 != 1'\n"
                 "  polyexpr translate --to melon --native program.ot"}) {}

  OptionList options() override {
    return OptionList{
               dialectOption(settings_.from, "The source's dialect", "--from"),
               {"--dialect", &settings_.from, "DIALECT", "The same as --from", "", 'd'},
               once(dialectOption(settings_.to, "The dialect to translate into", "--to")),
               {"--native", &settings_.native, "", "Write code that the target's own implementation runs correctly"},
               {"--type", &types_, "NAME=TYPE", "Declare a free variable as integer, real, bool or string"},
               {"--verify", &verifies_, "", "Evaluate both sides on boundary and random values"},
               {"--table", &showsTable_, "", "Show how each operation translates into each dialect"}} +
           source_.options() + limitOptions(settings_.limits);
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    if (showsTable_) {
      console.writeText(translationTable());
      return 0;
    }
    source_.settle(operands, &settings_.from, "--from");
    if (settings_.to.empty()) {
      usageError("--to is missing; it names the dialect to translate into");
    }
    for (const std::string& declaration : types_) {
      const auto [name, type] = splitAssignment(declaration, "--type", "NAME=TYPE");
      const auto* known = std::ranges::find(typeNames, type);
      if (known == typeNames.end()) {
        usageError(fmt::format("a type is integer, real, bool or string, not {}", quote(type)));
      }
      settings_.types.push_back({name, static_cast<Type>(known - typeNames.begin())});
    }
    return showTranslation(source_.read(settings_.limits), settings_, verifies_, console);
  }

private:
  TranslateOptions settings_;
  SourceOptions source_;
  std::vector<std::string> types_;
  bool verifies_ = false;
  bool showsTable_ = false;
};

} // namespace

std::unique_ptr<Command> makeTranslate() { return std::make_unique<TranslateCommand>(); }

} // namespace polyexpr::cli
