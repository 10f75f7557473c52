// Both formats list states, rules, modes, sets, edges, decisions and lexer actions, in that order. Format 3 has an
// identifier after its number, and 16-bit words that are raised by 2. So it keeps wide sets in a second list, with two
// words for a bound, and only a set can hold a character past U+FFFF.

#include "syntax/parse/automaton_format.h"

#include "base/text/error.h"

#include <algorithm>
#include <array>

namespace polyexpr::parse {
namespace {

using Numbers = std::vector<std::int32_t>;

constexpr std::int32_t widestWord = 0xFFFF; // which also stands for -1
constexpr std::array<std::int32_t, 8> identifierOfFormat3{24715, 42794, 33075, 47597, 16764, 15335, 30598, 22884};

struct Automaton {
  struct Set {
    std::int32_t hasEnd; // of the input
    Numbers bounds;      // the first and the last of each range
  };

  struct Edge {
    enum : std::int32_t { Range = 2, Atom = 5, Action = 6, InSet = 7 };
    std::int32_t from, to, kind;
    std::array<std::int32_t, 3> arguments;
  };

  Numbers head; // up to the sets
  std::vector<Set> sets;
  std::vector<Edge> edges;
  Numbers tail;
};

[[noreturn]] void rejectTables() {
  fail(ErrorKind::Usage, {}, "this polyexpr cannot read what that ANTLR tool writes; it takes versions 4.7.1 to 4.13");
}

class AutomatonReader {
public:
  explicit AutomatonReader(std::span<const std::int32_t> numbers) : rest_(numbers) {
    const std::int32_t format = next();
    isNarrow_ = format == 3;
    if (format != 3 && format != 4) {
      rejectTables();
    }
    for (std::size_t word = 0; isNarrow_ && word < identifierOfFormat3.size(); ++word) {
      next();
    }
  }

  Automaton read() {
    readHead();
    readSets(false);
    if (isNarrow_) {
      readSets(true);
    }
    for (std::int32_t count = next(); count > 0; --count) {
      Automaton::Edge edge{next(), next(), next(), {next(), next(), next()}};
      edge.arguments[1] = edge.kind == Automaton::Edge::Action ? withSign(edge.arguments[1]) : edge.arguments[1];
      result_.edges.push_back(edge);
    }
    while (!rest_.empty()) {
      result_.tail.push_back(withSign(next()));
    }
    return std::move(result_);
  }

private:
  std::int32_t next() {
    if (rest_.empty()) {
      rejectTables();
    }
    const std::int32_t number = rest_.front();
    rest_ = rest_.subspan(1);
    return isNarrow_ ? (number - 2) & widestWord : number;
  }

  std::int32_t withSign(std::int32_t number) const { return isNarrow_ && number == widestWord ? -1 : number; }
  std::int32_t keep() { return result_.head.emplace_back(withSign(next())); }

  void keepList(int numbersEach) {
    for (std::int64_t count = std::int64_t{keep()} * numbersEach; count > 0; --count) {
      keep();
    }
  }

  void readHead() {
    constexpr std::array linkedKinds{3, 4, 5, 12}; // the starts of blocks, and the end of a loop
    const bool isLexers = keep() == 0;
    keep(); // the last type of token
    for (std::int32_t states = keep(); states > 0; --states) {
      if (const std::int32_t kind = keep(); kind != 0) {
        keep(); // its rule
        if (std::ranges::count(linkedKinds, kind) != 0) {
          keep();
        }
      }
    }
    keepList(1);                // the states that are not greedy
    keepList(1);                // those that start a left-recursive rule
    keepList(isLexers ? 2 : 1); // rules
    keepList(1);                // modes
  }

  void readSets(bool haveTwoWords) {
    for (std::int32_t count = next(); count > 0; --count) {
      const std::int64_t ranges = next();
      Automaton::Set& set = result_.sets.emplace_back(Automaton::Set{next(), {}});
      while (std::ssize(set.bounds) < 2 * ranges) {
        const std::int32_t low = next();
        set.bounds.push_back(haveTwoWords ? low | next() << 16 : low);
      }
    }
  }

  std::span<const std::int32_t> rest_;
  bool isNarrow_ = false;
  Automaton result_;
};

void moveWideEdgesToSets(Automaton& automaton) {
  using Edge = Automaton::Edge;
  for (Edge& edge : automaton.edges) {
    const std::int32_t last = edge.kind == Edge::Range ? edge.arguments[1] : edge.arguments[0];
    if ((edge.kind == Edge::Range || edge.kind == Edge::Atom) && last > widestWord) {
      automaton.sets.push_back({edge.arguments[2], {edge.arguments[0], last}});
      edge = {edge.from, edge.to, Edge::InSet, {static_cast<std::int32_t>(automaton.sets.size()) - 1, 0, 0}};
    }
  }
}

Numbers numbersOf(const Automaton& automaton, bool isNarrow) {
  Numbers numbers = automaton.head;
  if (isNarrow) {
    numbers.push_back(0); // all sets go into the second list, and so keep their numbers
  }
  numbers.push_back(static_cast<std::int32_t>(automaton.sets.size()));
  for (const auto& [hasEnd, bounds] : automaton.sets) {
    numbers.insert(numbers.end(), {static_cast<std::int32_t>(bounds.size() / 2), hasEnd});
    for (const std::int32_t bound : bounds) {
      numbers.push_back(isNarrow ? bound & widestWord : bound);
      if (isNarrow) {
        numbers.push_back(bound >> 16);
      }
    }
  }
  numbers.push_back(static_cast<std::int32_t>(automaton.edges.size()));
  for (const auto& [from, to, kind, arguments] : automaton.edges) {
    numbers.insert(numbers.end(), {from, to, kind, arguments[0], arguments[1], arguments[2]});
  }
  numbers.insert(numbers.end(), automaton.tail.begin(), automaton.tail.end());
  return numbers;
}

} // namespace

Numbers inFormat(int format, std::span<const std::int32_t> automaton) {
  Automaton parts = AutomatonReader(automaton).read();
  Numbers numbers{format};
  if (format == 4) {
    std::ranges::copy(numbersOf(parts, false), std::back_inserter(numbers));
    return numbers;
  }
  moveWideEdgesToSets(parts);
  numbers.insert(numbers.end(), identifierOfFormat3.begin(), identifierOfFormat3.end());
  for (const std::int32_t number : numbersOf(parts, true)) {
    if (number > widestWord) {
      fail(ErrorKind::Usage, {}, "the grammar has more states than this polyexpr's ANTLR runtime can hold");
    }
    numbers.push_back((number + 2) & widestWord);
  }
  return numbers;
}

} // namespace polyexpr::parse
