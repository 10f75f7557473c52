// Random well-typed expressions, and near misses: the same with one token wrong.

#include "tools/conform/generate/families.h"
#include "tools/conform/generate/random_expression.h"

namespace polyexpr::conform {
namespace {

using ir::Kind;

std::string damaged(std::string text, CaseMaker& maker) {
  const parse::Token token = maker.random.pick(maker.language.syntax.grammar().tokenize(text));
  const ir::Operator foreign = maker.random.pick(maker.random.pick(dialects::all()).operators().all());
  const bool isAscii = static_cast<unsigned char>(foreign.spelling.front()) < 0x80; // others would test the decoder
  const std::array<std::string, 5> replacements{
      "",
      fmt::format("{0} {0}", token.text),
      fmt::format("{}{}", maker.dialect.operators().openGroup(), token.text),
      std::string(isAscii ? foreign.spelling : "~"),
      maker.literal(maker.random.pick(std::array{Kind::Bool, Kind::String, Kind::Null})),
  };
  return text.replace(token.span.begin, token.span.size(), maker.random.pick(replacements));
}

} // namespace

void addRandomCases(CaseMaker& maker, const std::function<bool()>& wantsMore) {
  RandomExpressions expressions(
      maker.language, maker.random, [&](Kind kind) { return maker.literal(kind); },
      maker.kinds() & (ir::scalarKinds - Kind::Null));
  constexpr std::array kinds{Kind::Integer, Kind::Integer, Kind::Integer, Kind::Bool,
                             Kind::Bool,    Kind::Real,    Kind::String};
  constexpr std::size_t fewest = 200;
  constexpr std::size_t mostTries = 200; // a partial table may have no near miss that its language surely rejects
  for (std::size_t number = 1, tries = 0; number <= fewest || wantsMore();) {
    const Kind kind = maker.random.pick(kinds);
    const std::string text = expressions.make(kind, static_cast<int>(maker.random.between(2, 4)));
    const bool added =
        number % 4 == 0 && tries < mostTries
            ? maker.add(fmt::format("near-miss/{}", number), {damaged(text, maker)}, CaseMaker::Wanted::Rejected)
            : maker.evaluate({text}) && maker.add(fmt::format("random/{}", number), {text});
    number += added ? 1 : 0;
    tries = added && tries < mostTries ? 0 : tries + 1;
  }
}

} // namespace polyexpr::conform
