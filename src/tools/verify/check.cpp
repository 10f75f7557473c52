#include "tools/verify/check.h"

#include "base/text/unicode.h"
#include "tools/verify/judge.h"

#include <fmt/ranges.h>

namespace polyexpr::verification {
namespace {

using translate::EntryPoint;

// Words for a program that reads text, and numbers for one that converts it.
constexpr auto madeUpInputs =
    std::to_array<std::string_view>({"éb wörld\nabba\n12\n\nÜber \"alles\"\nend\nquit\n", "3\n12\n7\n2\n5\n1\n0\né\n"});

constexpr std::size_t mostKept = 200;

struct Plan {
  Limits limits;
  Allowance run, call;
  std::int64_t steps = INT64_MAX; // of the source, for all runs; and again for all calls
  std::size_t runs;
  std::size_t leastRounds; // of calls of each entry point
  std::size_t mostSkipped; // runs that have taken all that they were allowed
  std::uint64_t seed = 1;
  std::function<bool(std::string&)> input = {};
};

class Checker {
public:
  Checker(const Input& input, const Translation& translation, const TranslateOptions& options, Plan plan)
      : translation_(translation), plan_(std::move(plan)),
        interface_(translation.entryPoints ? translation.entryPoints->interface : noInterface_),
        judge_(input, translation, options, plan_.limits, interface_), random_(plan_.seed),
        hasRun_(judge_.source().functions().size()) {}

  Findings run() {
    std::vector<std::pair<Feed, std::string>> inputs;
    inputs.reserve(std::size(madeUpInputs) + 1);
    for (const std::string_view text : madeUpInputs) {
      const auto inOnePiece = [text](std::size_t number, std::string& piece) {
        piece += number == 0 ? text : "";
        return number == 0;
      };
      inputs.emplace_back(inOnePiece, fmt::format("on the input {:?}, ", text));
    }
    if (plan_.input) {
      inputs.emplace_back([this](std::size_t number, std::string& piece) { return piped(number, piece); },
                          "on the given input, ");
    }
    for (std::size_t next = 0; next < inputs.size() && agrees() && (next == 0 || judge_.source().hasReadInput);
         ++next) {
      std::tie(feed_, inputText_) = inputs[next];
      if (const std::optional<std::vector<Sample>> bindings = runTopLevel()) {
        callEntryPoints(*bindings);
      }
    }
    Verification& verification = findings_.verification;
    verification.functions = hasRun_.size();
    for (std::size_t number = 0; number < hasRun_.size(); ++number) {
      if (!hasRun_[number]) {
        verification.neverRan.push_back(judge_.source().functions()[number].label);
      }
    }
    return std::move(findings_);
  }

private:
  bool agrees() const { return findings_.verification.difference.empty(); }

  /// Each side reads it from the start, so it is kept.
  bool piped(std::size_t number, std::string& piece) {
    if (number == pieces_.size() && plan_.input) {
      std::string next;
      plan_.input =
          plan_.input(next) && (pipedBytes_ += next.size()) < plan_.limits.memoryBytes / 4 ? plan_.input : nullptr;
      if (!next.empty()) {
        pieces_.push_back(std::move(next));
      }
    }
    piece += number < pieces_.size() ? pieces_[number] : "";
    return number < pieces_.size() || plan_.input != nullptr;
  }

  /// Returns whether both sides have agreed.
  bool record(const Judge::Verdict& verdict, const std::function<std::string()>& circumstances) {
    Verification& verification = findings_.verification;
    const std::vector<std::size_t> started = judge_.source().takeMarks();
    if (!verdict.difference.empty()) {
      verification.difference = (judge_.source().hasReadInput ? inputText_ : "") + circumstances() + verdict.difference;
      return false;
    }
    if (verdict.untested) {
      ++verification.skipped;
      findings_.untested = verdict.untested;
      return false;
    }
    ++verification.agreed;
    std::ranges::for_each(started, [&](std::size_t number) { hasRun_[number] = true; });
    return true;
  }

  Judge::Verdict start(std::span<const Sample> bindings) {
    judge_.isRounded = false;
    return judge_.judge(plan_.run,
                        [&](Side& side, Allowance allowance) { return side.run(bindings, feed_, allowance); });
  }

  /// Gives bindings after which the entry points can be called, if it has found any.
  std::optional<std::vector<Sample>> runTopLevel() {
    Bindings all(translation_.freeVariables, plan_.runs, plan_.seed);
    std::optional<std::vector<Sample>> good;
    std::int64_t steps = plan_.steps;
    for (std::size_t run = 0, slowRuns = 0; run < all.count && agrees() && steps > 0 && slowRuns < plan_.mostSkipped;
         ++run) {
      const std::vector<Sample> bindings = all.at(run);
      const auto begin = std::chrono::steady_clock::now();
      const Judge::Verdict verdict = start(bindings);
      if (verdict.hugeInteger && bindings.empty() && !judge_.source().hasReadInput) {
        findings_.hugeInteger = abbreviated(number::integerText(*verdict.hugeInteger), 40);
      }
      const auto circumstances = [&] {
        std::string text = bindings.empty() ? "" : "with ";
        for (std::size_t index = 0; index < bindings.size(); ++index) {
          text += fmt::format("{} = {}, ", translation_.freeVariables[index].name, textOf(bindings[index]));
        }
        return text;
      };
      if (record(verdict, circumstances) && !good && std::ranges::all_of(judge_.sides(), &Side::isReady)) {
        good = bindings;
      }
      steps -= verdict.steps;
      const bool isSlow =
          plan_.run.seconds > 0 && std::chrono::steady_clock::now() - begin > std::chrono::milliseconds(20);
      slowRuns += verdict.untested && isSlow ? 1 : 0;
    }
    return agrees() ? good : std::nullopt;
  }

  /// Returns false if the top level does not get to its end this time.
  bool restart(std::span<const Sample> bindings) {
    const Judge::Verdict verdict = start(bindings);
    stepsForCalls_ -= verdict.steps;
    judge_.source().takeMarks();
    kept_.clear();
    if (verdict.untested || !std::ranges::all_of(judge_.sides(), &Side::isReady)) {
      return false;
    }
    for (const EntryPoint& object : interface_.entryPoints) {
      if (!object.isCalled) {
        std::ranges::for_each(judge_.sides(), [&](Side& side) { side.keep(object); });
        kept_.push_back({object.name, object.makes});
      }
    }
    return true;
  }

  /// All calls work on the same objects and variables, until one is skipped and so may have left the sides apart.
  void callEntryPoints(std::span<const Sample> bindings) {
    const std::vector<EntryPoint>& entries = interface_.entryPoints;
    const std::size_t rounds = std::max(plan_.leastRounds, plan_.runs / std::max<std::size_t>(entries.size(), 1));
    std::vector<std::size_t> skips(entries.size());
    stepsForCalls_ = plan_.steps;
    bool isInStep = false;
    for (std::size_t round = 0; round < rounds; ++round) {
      for (std::size_t number = 0; number < entries.size(); ++number) {
        if (!entries[number].isCalled || skips[number] >= plan_.mostSkipped) {
          continue;
        }
        if (!agrees() || stepsForCalls_ <= 0 || (!isInStep && !restart(bindings))) {
          return;
        }
        isInStep = call(entries[number], round);
        skips[number] += isInStep ? 0 : 1;
      }
    }
  }

  /// Returns whether the sides are still in step.
  bool call(const EntryPoint& entry, std::size_t round) {
    const std::vector<std::size_t> receivers =
        entry.source.holder.empty() ? judge_.source().receiversOf(entry) : std::vector<std::size_t>{};
    std::optional<std::vector<Sample>> arguments = argumentsFor(entry, round, kept_, random_);
    if (!arguments || (entry.source.holder.empty() && receivers.empty())) {
      return true;
    }
    const Call call{entry, receivers.empty() ? std::nullopt : std::optional(random_.pick(receivers)),
                    std::move(*arguments)};
    if (!std::ranges::all_of(judge_.sides(), [&](Side& side) { return side.canMake(call); })) {
      return true;
    }
    const Judge::Verdict verdict =
        judge_.judge(plan_.call, [&](Side& side, Allowance allowance) { return side.make(call, allowance); });
    stepsForCalls_ -= verdict.steps;
    const auto label = [&] {
      std::vector<std::string> texts;
      std::ranges::transform(call.arguments, std::back_inserter(texts), textOf);
      return fmt::format("{}({})", entry.name, fmt::join(texts, ", "));
    };
    if (!record(verdict, [&] {
          return fmt::format("for {}{}, ", label(), call.kept ? " on " + kept_[*call.kept].label : "");
        })) {
      return false;
    }
    const std::ptrdiff_t made = std::ranges::count(kept_, entry.name, &Kept::maker);
    if (!verdict.hasFailed && judge_.source().hasGivenObject() && (made < 2 || kept_.size() < mostKept)) {
      std::ranges::for_each(judge_.sides(), &Side::keepResult);
      kept_.push_back({label(), entry.makes, entry.name});
    }
    return true;
  }

  const Translation& translation_;
  Plan plan_;
  const translate::Interface noInterface_;
  const translate::Interface& interface_;
  Judge judge_;
  Random random_;
  std::vector<bool> hasRun_; // for each function of the source
  Findings findings_;
  Feed feed_;
  std::string inputText_;
  std::vector<std::string> pieces_; // of the given input
  std::size_t pipedBytes_ = 0;
  std::vector<Kept> kept_;
  std::int64_t stepsForCalls_ = 0;
};

} // namespace

Findings checkBriefly(const Input& input, const Translation& translation, const TranslateOptions& options) {
  const bool hasToEnd = translation.entryPoints && translation.entryPoints->guessesDigits;
  const std::int64_t steps = hasToEnd ? 20'000'000 : 200'000;
  Plan plan{.limits = options.limits,
            .run = {.steps = translation.freeVariables.empty() ? steps : steps / 20},
            .call = {.steps = steps / 40},
            .steps = steps,
            .runs = 20,
            .leastRounds = 8,
            .mostSkipped = 3};
  // With these, no step is long.
  plan.limits.numberDigits = std::min<std::size_t>(plan.limits.numberDigits, 1000);
  plan.limits.memoryBytes =
      std::min<std::size_t>(plan.limits.memoryBytes, (std::size_t{8} << 20U) + 64 * translation.text.size());
  return Checker(input, translation, options, std::move(plan)).run();
}

Findings checkAtLength(const Input& input, const Translation& translation, const TranslateOptions& options,
                       const VerifyOptions& effort) {
  constexpr std::size_t mostSkipped = 10;
  Plan plan{.limits = options.limits,
            .runs = effort.runs,
            .leastRounds = std::max<std::size_t>(effort.runs / 10, 8),
            .mostSkipped = mostSkipped,
            .seed = effort.seed,
            .input = effort.input};
  // A random exponent or loop bound must not keep the user waiting.
  const double whole = options.limits.timeoutSeconds;
  plan.call = {whole > 0 ? whole / (2 * mostSkipped) : 0.2, 1'000'000};
  plan.run.seconds = !translation.freeVariables.empty() ? plan.call.seconds : whole > 0 ? whole : 10;
  plan.limits.timeoutSeconds = 0;
  if (!translation.freeVariables.empty()) {
    plan.limits.numberDigits = std::min<std::size_t>(plan.limits.numberDigits, 20'000);
  }
  return Checker(input, translation, options, std::move(plan)).run();
}

void requireSmallIntegers(const Findings& findings, const TranslateOptions& options) {
  if (!findings.hugeInteger.empty()) {
    fail(ErrorKind::Untranslatable, {}, "this program computes {}, which upstream {} cannot hold", findings.hugeInteger,
         pipeline::FrontEnd({.dialect = options.to}).dialect.title);
  }
}

} // namespace polyexpr::verification
