#include "dialects/file/levels.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"

namespace polyexpr::dialects::file {
namespace {

constexpr auto topKeys = std::to_array<std::string_view>(
    {"name",     "extension",    "print",      "level",       "brackets",  "separator", "comma",
     "comments", "division",     "truth",      "literals",    "functions", "version",   "title",
     "partial",  "reserved",     "assignable", "ignore-case", "before",    "after",     "rules",
     "native",   "declarations", "program",    "line-breaks"});
constexpr auto literalKeys = std::to_array<std::string_view>(
    {"true", "false", "null", "quote", "escape", "numbers", "digit-separator", "suffixes"});

class DescriptionReader {
public:
  explicit DescriptionReader(Item document) : top_(std::move(document)) {}

  Description read(bool needsCalls) {
    result_.needsCalls = needsCalls;
    readVersion();
    rejectSunkenKeys();
    top_.allowKeys(topKeys);
    readName();
    readOperators();
    readBrackets();
    result_.rules = readRules(top_);
    requireWidth();
    readTypes();
    readLiterals();
    readCalls();
    readPrint();
    readSeparator();
    readSurroundings();
    readMarks();
    result_.tokens = spellings_.tokens();
    readLetterCase();

    return std::move(result_);
  }

private:
  /// The use of what a key gives, or of its default.
  Spellings::Use useOf(std::string_view key, std::string role) const {
    const Item* item = top_.find(key);
    return {std::move(role), item != nullptr ? item->span : Span{}, item != nullptr ? "" : key};
  }

  std::span<const Item> listAt(std::string_view key) const {
    const Item* item = top_.find(key);
    return item != nullptr ? item->list() : std::span<const Item>{};
  }

  void readVersion() const {
    if (const Item* version = top_.find("version");
        version != nullptr && (version->type != Item::Type::Integer || version->text != "1")) {
      fail(ErrorKind::Input, version->span,
           "this polyexpr reads dialect files of format 1 only; write version = 1, or use a newer polyexpr");
    }
  }

  /// In TOML, a key below a heading belongs to that heading's table.
  void rejectSunkenKeys() const {
    for (const std::string_view heading : {"level", "literals", "rules", "native"}) {
      for (const Item& table : listAt(heading)) {
        if (table.type == Item::Type::Table) {
          for (const Item& part : table.parts) {
            if (std::ranges::count(topKeys, part.key) != 0) {
              fail(ErrorKind::Input, part.keySpan,
                   "unknown key {} in this table; move it to the top of the file, above the first heading",
                   quote(part.key));
            }
          }
        }
      }
    }
  }

  void readName() {
    const Item* name = top_.find("name");
    if (name == nullptr) {
      fail(ErrorKind::Input, Span{}, R"(the dialect has no name; start the file with name = "mine")");
    }
    const auto isPlain = [](std::string_view text) {
      return !trimmed(text).empty() && abbreviated(text) == text &&
             text.find_first_of("/\n\t") == std::string_view::npos;
    };
    if (!isPlain(result_.name = name->string("mine"))) {
      fail(ErrorKind::Input, name->span, R"(a name has 1 to 40 characters and no '/'; write one such as "mine")");
    }
    const Item* title = top_.find("title");
    result_.title = title != nullptr ? title->string("Mine") : result_.name;
    if (title != nullptr && !isPlain(result_.title)) {
      fail(ErrorKind::Input, title->span, R"(a title has 1 to 40 characters and no '/'; write one such as "Mine")");
    }
    const Item* extension = top_.find("extension");
    result_.extension = extension != nullptr ? extension->string(".mine") : "." + result_.name;
    if (extension != nullptr && (!result_.extension.starts_with('.') || !isPlain(result_.extension.substr(1)))) {
      fail(ErrorKind::Input, extension->span,
           R"(an extension starts with a dot and has no '/'; write one such as ".mine")");
    }
  }

  void readOperators() {
    result_.levels = readLevels(listAt("level"), spellings_);
    for (const Item& item : listAt("assignable")) {
      prefixWithoutMeaning(item).givesPlace = true;
    }
    if (result_.levels.empty()) {
      fail(ErrorKind::Input, useOf("level", "").span,
           "the dialect has no operators; add a [[level]] with 'form' and 'operators'");
    }
  }

  Level::Entry& prefixWithoutMeaning(const Item& item) {
    for (Level& level : result_.levels) {
      for (Level::Entry& entry : level.entries) {
        if (level.form == ir::Form::Prefix && entry.op == ir::Op::None && entry.spelling == item.string("*")) {
          return entry;
        }
      }
    }
    fail(ErrorKind::Input, item.span, "{} lists prefix operators that have no meaning, and {} is none", quote(item.key),
         quote(item.string("*")));
  }

  /// A list of pairs, or a list of the two parts of one.
  static std::vector<std::pair<Pair, Span>> bracketsIn(const Item& item) {
    const std::span<const Item> parts = item.list();
    const auto isHalf = [](const Item& part) { return partsOf(part.string("( )")).size() == 1 && !pairOf(part.text); };
    if (parts.size() == 2 && std::ranges::all_of(parts, isHalf)) {
      return {{{parts[0].text, parts[1].text}, item.span}};
    }
    std::vector<std::pair<Pair, Span>> pairs;
    for (const Item& part : parts) {
      const std::optional<Pair> pair = pairOf(part.string("( )"));
      if (!pair) {
        fail(ErrorKind::Input, part.span, R"x(brackets have two parts; put a space between them, as in "( )")x");
      }
      pairs.emplace_back(*pair, part.span);
    }
    if (pairs.empty()) {
      fail(ErrorKind::Input, item.span, R"x(a dialect needs brackets; write a pair, such as ["( )"])x");
    }
    return pairs;
  }

  void readBrackets() {
    const Item* item = top_.find("brackets");
    std::vector<std::pair<Pair, Span>> pairs{{result_.brackets.front(), {}}};
    result_.brackets.clear();
    for (const auto& [pair, span] : item != nullptr ? bracketsIn(*item) : pairs) {
      const std::string_view key = item != nullptr ? "" : "brackets";
      spellings_.claim(pair.open, Position::Operand, {"an opening bracket", span, key});
      spellings_.claim(pair.close, Position::Closer, {"a closing bracket", span, key});
      result_.brackets.push_back({withoutSelectors(pair.open), withoutSelectors(pair.close)});
    }
  }

  void requireWidth() const {
    for (const Level& level : result_.levels) {
      if (result_.rules.width == 0 && std::ranges::count(level.entries, ir::Op::LogicalShift, &Level::Entry::op) != 0) {
        fail(ErrorKind::Input, top_.find("rules")->find("width")->span,
             "a logical shift needs a width; write one such as 64");
      }
    }
  }

  void readTypes() {
    if (const Item* declarations = top_.find("declarations")) {
      result_.declarations = readDeclarations(*declarations, result_, spellings_);
    }
    if (const auto level = std::ranges::find_if(result_.levels, &Level::hasCasts); level != result_.levels.end()) {
      addCasts(*level, result_.declarations);
    }
  }

  const Item* literal(std::string_view key) const {
    const Item* literals = top_.find("literals");
    return literals != nullptr ? literals->find(key) : nullptr;
  }

  void readLiterals() {
    if (const Item* literals = top_.find("literals")) {
      literals->table(R"(literals = { true = "yes", false = "no" })");
      literals->allowKeys(literalKeys);
      result_.numbers = readNumberForms(*literals);
    }
    for (const auto& [key, word] :
         {std::pair("true", &result_.trueWord), {"false", &result_.falseWord}, {"null", &result_.nullWord}}) {
      if (const Item* item = literal(key)) {
        if (item->text == "0" || item->text == "1") {
          fail(ErrorKind::Input, item->span,
               R"(the spelling {} is a number; truth = "nonzero" lets numbers be conditions)", quote(item->text));
        }
        spellings_.claim(item->string(key), Position::Operand, {fmt::format("the literal {}", key), item->span});
        *word = withoutSelectors(item->text);
      }
    }
  }

  void readCalls() {
    if (const Item* functions = top_.find("functions")) {
      result_.functions = readFunctions(*functions);
    }
    for (const Function& function : result_.functions) {
      if (const Declaration* type = result_.declaration(function.type);
          !function.type.empty() && (type == nullptr || !type->kind)) {
        fail(ErrorKind::Input, function.place, "{} is no type of [declarations]", quote(function.type));
      }
    }
    if (const Item* comma = top_.find("comma")) {
      requireSpelling(comma->string(","), comma->span);
      result_.comma = withoutSelectors(comma->text);
    }
    if (result_.hasCalls()) {
      spellings_.claim(result_.brackets.front().open, Position::Operator, useOf("brackets", "the start of a call"));
      spellings_.claim(result_.brackets.front().close, Position::Operand, useOf("brackets", "the end of a call"));
      spellings_.claim(result_.comma, result_.hasCommaOperator() ? Position::Inside : Position::Closer,
                       useOf("comma", "the comma between arguments"));
    }
    if (result_.hasCalls() && result_.comma == result_.brackets.front().close) {
      fail(ErrorKind::Input, std::max(useOf("comma", "").span, useOf("brackets", "").span),
           "{} is both the comma and a bracket; give one of them another spelling", quote(result_.comma));
    }
  }

  void readPrint() {
    if (const Item* separator = top_.find("separator")) {
      if (!separator->string(";").empty()) {
        requireSpelling(separator->text, separator->span);
      }
      result_.separator = withoutSelectors(separator->text);
    }
    const Item* item = top_.find("print");
    if (item == nullptr) {
      return;
    }
    Print& print = result_.print;
    print.pattern = trimmed(withoutSelectors(item->string("print($0)")), " \t\r\n");
    const std::size_t slot = print.pattern.find("$0");
    const auto isSlot = [](char first, char second) { return first == '$' && isDigit(second); };
    const auto firstSlot = std::ranges::adjacent_find(print.pattern, isSlot);
    if (slot == std::string::npos ||
        std::adjacent_find(firstSlot + 1, print.pattern.end(), isSlot) != print.pattern.end()) {
      fail(ErrorKind::Input, item->span,
           R"x('print' needs $0 once, where the value goes; write it as in "print($0)")x");
    }
    print.isTerminated =
        !result_.separator.empty() && std::string_view(print.pattern).substr(slot + 2).ends_with(result_.separator);
    print.pattern.resize(print.pattern.size() - (print.isTerminated ? result_.separator.size() : 0));
    print.before = partsOf(print.pattern.substr(0, slot));
    print.after = partsOf(print.pattern.substr(slot + 2));
    // A bracket next to the value is a token of its own, so that spaces round it are free.
    if (!print.before.empty() && print.before.back().size() > 1 && print.before.back().ends_with('(')) {
      print.before.back().pop_back();
      print.before.emplace_back("(");
    }
    if (!print.after.empty() && print.after.front().size() > 1 && print.after.front().starts_with(')')) {
      print.after.front().erase(0, 1);
      print.after.emplace(print.after.begin(), ")");
    }
    const Spellings::Use use{"a part of 'print'", item->span};
    for (const std::string& token : print.before) {
      spellings_.claim(token, &token == print.before.data() ? Position::Operand : Position::Inside, use);
    }
    for (const std::string& token : print.after) {
      spellings_.claim(token, &token == print.after.data() ? Position::Closer : Position::Inside, use);
    }
  }

  void readSeparator() {
    const bool isWanted = top_.find("separator") != nullptr || result_.print.isTerminated;
    if (!isWanted && spellings_.isUsed(result_.separator)) {
      result_.separator.clear(); // the table has taken the default, so an input is one statement
    }
    if (const Item* breaks = top_.find("line-breaks")) {
      result_.lineBreaks =
          static_cast<LineBreaks>(breaks->choice(std::to_array<std::string_view>({"ignored", "may end", "end"})));
      if (result_.separator.empty()) {
        fail(ErrorKind::Input, breaks->keySpan, "a line break stands for the separator, and this dialect has none");
      }
    }
    if (result_.separator.empty()) {
      return;
    }
    const Spellings::Use use = useOf("separator", "the separator of statements");
    spellings_.claim(result_.separator, Position::Operand, use);
    spellings_.claim(result_.separator, Position::Closer, use);
  }

  /// What the language has besides the table.
  void readSurroundings() {
    const Item* partial = top_.find("partial");
    result_.isPartial = partial != nullptr && partial->flag();
    for (const auto& [key, text] : {std::pair("before", &result_.before), {"after", &result_.after}}) {
      if (const Item* item = top_.find(key)) {
        *text = item->string("x = ");
      }
    }
    if (const Item* program = top_.find("program")) {
      program->table(R"(program = { before = "import math\n" })");
      program->allowKeys(std::to_array<std::string_view>({"before", "after"}));
      for (const Item& part : program->parts) {
        (part.key == "before" ? result_.program.open : result_.program.close) = part.string("import math");
      }
      result_.hasProgram = true;
    }
    for (const Item& item : listAt("reserved")) {
      const Spellings::Use use{"a reserved token", item.span};
      spellings_.requireUnused(result_.reserved.emplace_back(withoutSelectors(item.string("new"))), use);
      spellings_.claim(item.text, Position::Inside, use);
    }
  }

  void readLetterCase() {
    const Item* item = top_.find("ignore-case");
    result_.ignoresCaseOfNames = item != nullptr && item->text == "names";
    result_.ignoresCase = result_.ignoresCaseOfNames || (item != nullptr && item->flag());
    if (!result_.ignoresCase) {
      return;
    }
    std::map<std::string, std::string_view> seen;
    for (const std::string& token : result_.tokens) {
      seen.emplace(asciiLower(token), token);
      if (const std::string_view first = seen[asciiLower(token)]; first != token) {
        fail(ErrorKind::Input, item->span, "{} and {} differ only in letter case; write them alike", quote(first),
             quote(token));
      }
    }
    for (const Function& function : result_.functions) {
      if (const auto same = seen.find(asciiLower(function.name)); same != seen.end()) {
        spellings_.requireUnused(same->second, {"the name of a function", function.place});
      }
    }
  }

  /// One character.
  static std::string markOf(const Item& item, std::string_view example) {
    std::string mark = withoutSelectors(item.string(example));
    requireSpelling(mark, item.span);
    if (countCodePoints(mark) != 1) {
      fail(ErrorKind::Input, item.span, "{} is one character; write one such as '{}'", quote(item.key), example);
    }
    return mark;
  }

  void readMarks() {
    for (const Function& function : result_.functions) {
      spellings_.requireUnused(function.name, {"the name of a function", function.place});
    }
    for (const Item& quote : literal("quote") != nullptr ? literal("quote")->list() : std::span<const Item>{}) {
      if (!result_.secondQuote.empty()) {
        fail(ErrorKind::Input, quote.span, "a dialect has at most two quote marks");
      }
      std::string& mark = result_.quote.empty() ? result_.quote : result_.secondQuote;
      spellings_.reserve(mark = markOf(quote, "\""), Mark::Quote, {"the quote mark", quote.span});
    }
    if (const Item* escape = literal("escape")) {
      result_.escape = markOf(*escape, "\\");
      if (result_.quote.empty()) {
        fail(ErrorKind::Input, escape->keySpan, R"(an escape needs strings; add quote = '"')");
      }
    }
    for (const Item& comment : listAt("comments")) {
      const std::vector<std::string> parts = partsOf(withoutSelectors(comment.string("//")));
      if (parts.empty() || parts.size() > (result_.blockComment.open.empty() ? 2 : 1)) {
        fail(ErrorKind::Input, comment.span,
             R"(a comment has one mark, or one comment has two; write them as in ["//", "/* */"])");
      }
      spellings_.reserve(parts.front(), parts.size() == 1 ? Mark::LineComment : Mark::BlockComment,
                         {"the start of a comment", comment.span});
      requireSpelling(parts.back(), comment.span);
      if (parts.size() == 1) {
        result_.lineComments.push_back(parts.front());
      } else {
        result_.blockComment = {parts.front(), parts.back()};
      }
    }
  }

  Item top_;
  Description result_;
  Spellings spellings_;
};

} // namespace

bool Description::hasCommaOperator() const {
  const Level& loosest = levels.back();
  return loosest.form == ir::Form::Binary && loosest.grouping == ir::Grouping::Left && loosest.entries.size() == 1 &&
         loosest.has(comma) && loosest.entries.front().op == ir::Op::None;
}

const Function* Description::function(std::string_view called) const {
  const auto found = std::ranges::find(functions, called, &Function::name);
  return found != functions.end() ? &*found : nullptr;
}

const Declaration* Description::declaration(std::string_view words) const {
  const auto found = std::ranges::find(declarations, words, &Declaration::words);
  return found != declarations.end() ? &*found : nullptr;
}

bool Description::isTyped() const {
  return std::ranges::any_of(declarations, [](const Declaration& one) { return one.kind.has_value(); });
}

int Description::narrowWidth() const {
  const auto isNarrow = [&](const Declaration& one) { return one.width != 0 && one.width != rules.width; };
  const auto found = std::ranges::find_if(declarations, isNarrow);
  return found != declarations.end() ? found->width : rules.width;
}

Description readDescription(const std::shared_ptr<const Source>& source, bool needsCalls) {
  try {
    source->validate(SIZE_MAX);
    return DescriptionReader(readDocument(*source)).read(needsCalls);
  } catch (Error& error) {
    error.source = source;
    throw;
  }
}

} // namespace polyexpr::dialects::file
