#include "tools/advice/advice.h"

#include "base/limits/budget.h"
#include "base/text/unicode.h"
#include "tools/advice/likely_mistakes.h"
#include "tools/advice/operands.h"
#include "tools/advice/suspects.h"
#include "tools/advice/terminators.h"
#include "tools/advice/vocabulary.h"

#include <algorithm>
#include <set>

namespace polyexpr::advice {
namespace {

void findMistakes(const NearbyTokens& words, Position at, Cures& cures) {
  Budget::tick();
  findKeywordMistakes(words, at, cures);
  findLiteralMistakes(words, at, cures);
  findSignMistakes(words, at, cures);
  findOperatorMistakes(words, at, cures);
}

/// Tries the cures for one word after another, until one works.
class Search {
public:
  Search(const Error& error, const Scene& scene)
      : error_(error), scene_(scene), place_(error.span.value_or(Span{})),
        words_(scene.dialect, *scene.source, place_) {
    first_ = words_.firstAfter(place_.begin);
    for (end_ = first_; end_ < words_.size() && words_[end_].span.begin < place_.end;) {
      ++end_;
    }
  }

  std::optional<Cure> inPlace() { return among(first_, end_); }

  /// Where nothing ends a statement, the error is at the operand before the mistake.
  std::optional<Cure> nearby() {
    constexpr Position mostWords = 60;
    Position start = std::min(first_, words_.size() - 1);
    while (!words_[start].startsLine && first_ - start < mostWords) {
      --start;
    }
    std::optional<Cure> cure = among(start, std::min(end_ + 1, first_ + mostWords));
    for (Position at = start - 1; at >= 0 && (!cure || cure->edits.empty()) && trials_ > 0; --at) {
      Budget::tick();
      Cures cures;
      findSignMistakes(words_, at, cures);
      if (start - at < mostWords) {
        findKeywordMistakes(words_, at, cures);
      }
      std::erase_if(cures, [](const Cure& one) { return one.edits.empty(); });
      if (std::optional<Cure> earlier = firstThatWorks(cures)) {
        cure = std::move(earlier);
      }
    }
    return cure;
  }

  /// The error is then at the start of the next line, and only needs to say why.
  bool noteMissingTerminator(Error& error) const {
    const std::string terminator = layout::fill(scene_.dialect.notation().evaluate, {""});
    const std::uint32_t end = words_[first_ - 1].span.end;
    if (first_ == 0 || first_ >= words_.size() || !words_[first_].startsLine || terminator.empty()) {
      return false;
    }
    // What follows has a mistake of its own. Any statement in its place lets the line break end the one before.
    return cureByLines(error, scene_, fmt::format("{}\n0", scene_.source->text({0, end}))) ||
           cureByTerminators(error, scene_, {{{end, end}, terminator}});
  }

private:
  /// Whether the parser has taken this word for a callee before it failed.
  bool startsAcceptedCall(Position name) const {
    Position open = name + 1;
    while (words_[open].is(".")) {
      open += 2;
    }
    return words_[name].is(Word::Kind::Name) && words_[open].is("(") && words_[open].isOwn && open < first_;
  }

  /// Rewriting a call also mends the words after its name, which may be the user's own. So their cures come first.
  std::optional<Cure> among(Position first, Position end) {
    std::optional<Cure> ofCall;
    for (Position at = first; at < end && trials_ > 0; ++at) {
      std::optional<Cure> cure = cureAt(at);
      if (!cure || (ofCall && cure->edits.empty())) {
        continue;
      }
      if (!startsAcceptedCall(at)) {
        return cure;
      }
      if (!ofCall) {
        ofCall = std::move(cure);
      }
    }
    return ofCall;
  }

  std::optional<Cure> cureAt(Position at) {
    Cures cures;
    findMistakes(words_, at, cures);
    if (at + 1 < first_) { // what cannot be tried must stand at the error, or just before it
      std::erase_if(cures, [](const Cure& one) { return one.edits.empty(); });
    }
    return firstThatWorks(cures);
  }

  std::optional<Cure> firstThatWorks(Cures& cures) {
    for (Cure& cure : cures) {
      keepComments(cure, words_);
      const auto isNew = [&] { return tried_.emplace(cure.edits.front().span, cure.edits.front().text).second; };
      if (cure.edits.empty() || (isNew() && trials_-- > 0 && works(cure, error_, scene_))) {
        return std::move(cure);
      }
    }
    return std::nullopt;
  }

  /// Each trial reads the whole source again.
  static std::ptrdiff_t trialsFor(const Source& source) {
    constexpr std::ptrdiff_t bytes = 2'000'000;
    return std::clamp<std::ptrdiff_t>(bytes / (std::ssize(source.text()) + 1), 2, 30);
  }

  const Error& error_;
  const Scene& scene_;
  Span place_;
  NearbyTokens words_;
  Position first_ = 0, end_ = 0; // the words at the error
  std::ptrdiff_t trials_ = trialsFor(*scene_.source);
  std::set<std::pair<Span, std::string>> tried_; // by the first edit
};

void apply(Cure cure, Error& error) {
  error.span = cure.place;
  error.message = std::move(cure.message);
  error.cure = std::move(cure.edits);
  error.operands.clear();
  error.incomplete = false;
}

} // namespace

void advise(Error& error, const Scene& scene, Stage stage) {
  const bool mayLackTerminators = stage == Stage::Reading && error.kind == ErrorKind::Syntax && !error.incomplete;
  if (mayLackTerminators && cureByLines(error, scene, scene.source->text())) {
    return;
  }
  const bool lacksOperands = !error.operands.empty() && !error.operands.front().span;
  if (!error.span || !(error.suspectsText || lacksOperands)) {
    return;
  }
  const bool isMisread = error.suspectsText && error.kind != ErrorKind::Runtime;
  if (isMisread && blameDamage(error, *scene.source, scene.dialect)) {
    return;
  }
  Search search(error, scene);
  if (std::optional<Cure> cure = stage == Stage::Reading ? search.nearby() : search.inPlace()) {
    apply(std::move(*cure), error);
  } else if (lacksOperands) {
    explainOperands(error, scene);
  } else if (isMisread && !(stage == Stage::Reading && search.noteMissingTerminator(error))) {
    blameForeignOperator(error, *scene.source, scene.dialect);
  }
}

std::optional<Error> remarkOnName(Span name, const Scene& scene) {
  const auto startsSo = [&, text = scene.source->text(name)](const auto& known) {
    return std::string_view(known.spelling).substr(0, known.spelling.find('.')) == text;
  };
  if (std::ranges::none_of(vocabulary().keywords, startsSo) && std::ranges::none_of(vocabulary().operators, startsSo) &&
      std::ranges::none_of(vocabulary().functions, startsSo)) {
    return std::nullopt;
  }
  Error unknown(ErrorKind::Runtime, "", name);
  std::optional<Cure> cure = Search(unknown, scene).inPlace();
  if (!cure) {
    return std::nullopt;
  }
  apply(std::move(*cure), unknown);
  return unknown;
}

} // namespace polyexpr::advice
