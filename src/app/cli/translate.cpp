#include "app/cli/translate.h"

#include "app/cli/output_files.h"
#include "app/cli/shared_options.h"
#include "base/os/files.h"
#include "base/text/unicode.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>
#include <unistd.h>

namespace polyexpr::cli {
namespace {

std::string listed(std::span<const std::string> items) {
  constexpr std::size_t most = 8;
  return fmt::format("{}{}", fmt::join(items.first(std::min(items.size(), most)), ", "),
                     items.size() > most ? fmt::format(", and {} more", items.size() - most) : "");
}

void noteVariables(const Translation& translation, Console& console) {
  constexpr std::size_t mostNamed = 20;
  std::string assumed;
  std::size_t count = 0;
  for (const FreeVariable& variable : translation.freeVariables) {
    if (variable.assumed && ++count <= mostNamed) {
      assumed += fmt::format("{}{} is {}", count > 1 ? ", " : "", quote(variable.name),
                             variable.isAnyNumber ? "any number" : nameOf(variable.type));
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

void noteEntryPoints(const Translation& translation, Console& console) {
  std::vector<std::string> renamed;
  for (const auto& [name, targetName] : translation.renamed) {
    renamed.push_back(fmt::format("{} is {}", quote(name), quote(targetName)));
  }
  if (!renamed.empty()) {
    console.note("in the translation, " + listed(renamed));
  }
  std::vector<std::string> inner;
  std::ranges::transform(translation.inner, std::back_inserter(inner),
                         [](const std::string& name) { return quote(name); });
  if (!inner.empty()) {
    console.note(fmt::format("only this file's own calls of {} are translated; --library opens them to other callers",
                             listed(inner)));
  }
  if (!translation.plainerWith.empty()) {
    console.note("the code would be plainer with these types, which --assume accepts: " +
                 typeOptionsText(translation.plainerWith));
  }
}

/// Says "verified" only of the long check, and only if every function has run.
std::string summaryOf(const Verification& check, bool isLong, bool native) {
  if (check.agreed == 0) {
    return fmt::format("not checked: every run reached a limit of the short check{}",
                       native ? ", or left upstream's numbers" : "");
  }
  const std::size_t ran = check.functions - check.neverRan.size();
  const std::string_view verdict = !check.neverRan.empty() ? "checked in part" : isLong ? "verified" : "checked";
  std::string text = fmt::format("{}: both sides agree on {} of values", verdict, counted(check.agreed, "set"));
  if (check.skipped > 0) {
    text += fmt::format("; {} more reached a limit{}", check.skipped, native ? ", or left upstream's numbers" : "");
  }
  if (check.functions > 0) {
    text += fmt::format("; {} of {} ran", ran, counted(check.functions, "function"));
  }
  return check.neverRan.empty() ? text : fmt::format("{}, but not {}", text, listed(check.neverRan));
}

} // namespace

int showTranslation(const Input& input, const TranslateOptions& options, const std::optional<VerifyOptions>& effort,
                    Console& console, const std::string& output) {
  const Translation translation = require(translateSource(input, options));
  const auto [verification, failure] = effort ? verify(input, translation, options, *effort) : Result<Verification>{};
  if (verification && !verification->difference.empty()) {
    return console.report({.message = "the translation differs: " + verification->difference,
                           .notes = {"this is a bug in polyexpr, so no code is written"}});
  }
  if (failure && (console.json || failure->kind == ErrorKind::Untranslatable)) {
    return console.report(*failure);
  }
  if (!output.empty()) {
    writeOutput(output, translation.text);
  }
  if (console.json) {
    console.write(jsonOf(translation, verification).textIfAny("output", output));
    return 0;
  }
  output.empty() ? console.write(translation.text) : console.note("wrote " + printable(output));
  noteVariables(translation, console);
  noteEntryPoints(translation, console);
  if (failure) {
    return console.report(*failure);
  }
  if (const std::optional<Verification>& check = verification ? verification : translation.check) {
    console.note(summaryOf(*check, verification.has_value(), options.native));
  }
  return 0;
}

namespace {

class TranslateCommand final : public Command {
public:
  TranslateCommand()
      : Command({"translate", "[EXPR|FILE|FOLDER]", "Translate into another dialect without changing the meaning",
                 "  polyexpr translate --from objecttalk --to melon '(a ^ b) ** 2'\n"
                 "  polyexpr translate --from bleach --to emojicode --type a=real --verify 'a / 2 != 1'\n"
                 "  polyexpr translate --to melon --native program.ot\n"
                 "  polyexpr translate --to bleach -o ported/ samples/melon/\n"
                 "  polyexpr translate --to emojicode --type 'total.prices=list<real>' functions.bch"}) {}

  OptionList options() override {
    return OptionList{
               dialectOption(settings_.from, "The source's dialect", "--from"),
               {"--dialect", &settings_.from, "DIALECT", "The same as --from", "", 'd'},
               once(dialectOption(settings_.to, "The dialect to translate into", "--to")),
               once({"--output", &output_, "FILE", "Write to this file, or into this folder", "", 'o'}),
               {"--rename", &renames_, "OLD=NEW", "Choose a name in the translation"},
               {"--native", &settings_.native, "", "Write code that the target's own implementation runs correctly"},
               {"--type", &types_, "NAME=TYPE", "Give the type of a free variable, or of FUNCTION.PARAMETER"},
               {"--assume", &settings_.assume, "", "Accept the suggested types for the parameters of entry points"},
               {"--library", &settings_.library, "",
                "Let all functions and classes of the top level be called from outside"},
               {"--verify", &verifies_, "", "Check at length, and also on the input that is piped in"},
               {"--table", &showsTable_, "", "Show how each operation translates into each dialect"}} +
           source_.options() + limitOptions(settings_.limits);
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    if (showsTable_) {
      console.writeText(translationTable());
      return 0;
    }
    output_ = output_ == "-" ? "" : output_;
    std::error_code missing;
    const bool isFolder =
        !output_.empty() && operands.size() == 1 && std::filesystem::is_directory(operands.front(), missing);
    if (!isFolder) {
      source_.settle(operands, &settings_.from, "--from");
      settings_.endsAtLineBreaks = source_.isPasted();
    }
    settleTarget(isFolder);
    readNamesAndTypes();
    std::optional<VerifyOptions> effort = verifies_ ? std::optional(VerifyOptions{}) : std::nullopt;
    if (isFolder) {
      return translateFolder(operands.front(), effort, console);
    }
    if (effort && !source_.isStandardInput() && isatty(STDIN_FILENO) == 0) {
      effort->input = [&console](std::string& piece) { return console.read(piece); };
    }
    const std::string path = output_.empty() ? "" : outputFor(source_.path(), output_, extension());
    if (!path.empty()) {
      const OutputFile file{{source_.isStandardInput() ? "/dev/stdin" : source_.path()}, path};
      requireNothingReplaced(std::array{file}, dialectFiles());
    }
    return showTranslation(source_.read(settings_.limits), settings_, effort, console, path);
  }

private:
  std::string extension() const {
    const std::vector<std::string> extensions = require(describeDialect(settings_.to)).extensions;
    return extensions.empty() ? ".txt" : extensions.front();
  }

  std::vector<std::string> dialectFiles() const {
    std::vector<std::string> paths{settings_.from, settings_.to};
    std::erase_if(paths,
                  [](const std::string& one) { return one.empty() || std::ranges::count(dialectNames(), one) != 0; });
    return paths;
  }

  int translateFolder(const std::string& folder, const std::optional<VerifyOptions>& effort, Console& console) const {
    const std::vector<OutputFile> files = outputsFor(folder, settings_.from, output_, extension());
    requireNothingReplaced(files, dialectFiles());
    std::vector<SourceFile> sources;
    std::ranges::transform(files, std::back_inserter(sources), &OutputFile::source);
    return exitCodeOfAll(forEachSource(sources, console, [&](const SourceFile& source) {
      TranslateOptions options = settings_;
      options.from = source.dialect;
      const std::string text = source.read(source_.encoding(), options.limits);
      return showTranslation({text, source.name()}, options, effort, console, files[&source - sources.data()].path);
    }));
  }

  /// The extension of the output may name it.
  void settleTarget(bool isFolder) {
    const std::string named = isFolder ? "" : dialectOfPath(output_);
    settings_.to = settings_.to.empty() ? named : settings_.to;
    if (settings_.to.empty()) {
      usageError("--to is missing; it names the dialect to translate into");
    }
    if (const DialectInfo target = named.empty() ? DialectInfo{} : require(describeDialect(settings_.to));
        !named.empty() && !hasExtension(output_, target.extensions)) {
      usageError(fmt::format("{} has the extension of another dialect than {}", quote(output_), target.title));
    }
  }

  void readNamesAndTypes() {
    for (const std::string& renaming : renames_) {
      auto [name, targetName] = splitAssignment(renaming, "--rename", "OLD=NEW");
      settings_.renames.push_back({std::move(name), std::move(targetName)});
    }
    for (const std::string& declaration : types_) {
      const auto [name, type] = splitAssignment(declaration, "--type", "NAME=TYPE");
      if (name.find('.') != std::string::npos) {
        settings_.parameterTypes.push_back({name, type});
        continue;
      }
      const auto* known = std::ranges::find(typeNames, type);
      if (known == typeNames.end()) {
        usageError(fmt::format(
            "a free variable's type is integer, real, bool or string, not {}; a parameter is named as FUNCTION.PARAMETER",
            quote(type)));
      }
      settings_.types.push_back({name, static_cast<Type>(known - typeNames.begin())});
    }
  }

  TranslateOptions settings_;
  std::string output_;
  std::vector<std::string> renames_;
  SourceOptions source_;
  std::vector<std::string> types_;
  bool verifies_ = false;
  bool showsTable_ = false;
};

} // namespace

std::unique_ptr<Command> makeTranslate() { return std::make_unique<TranslateCommand>(); }

} // namespace polyexpr::cli
