#include "support/translated.h"

#include "support/random_call.h"
#include "tools/conform/suite.h"
#include "tools/pipeline/front_end.h"

#include <fmt/ranges.h>

#include <sstream>

namespace polyexpr::test {
namespace {

using ir::Node;
using ir::NodeKind;

/// A program without the statements of its top level that call something.
struct Cut {
  struct Call {
    std::string name;
    std::vector<std::string> arguments;
  };

  std::string definitions;
  std::vector<Call> calls; // those of its own functions, on literals
};

bool isLiteral(const Node* node) {
  return ir::scalarNodes.has(node->kind) ||
         ((node->is(NodeKind::Array) || node->op == ir::Op::Negate) && std::ranges::all_of(node->children, isLiteral));
}

bool calls(const Node* node) {
  return node != nullptr && !node->is(NodeKind::Function) &&
         (node->is(NodeKind::Call) || node->is(NodeKind::Send) || std::ranges::any_of(node->children, calls));
}

/// Nothing if it has no function or class, or does not parse.
std::optional<Cut> cut(const std::string& source, const std::string& dialect) {
  const pipeline::FrontEnd frontEnd({dialect});
  const Result<ir::Tree> tree =
      pipeline::attempt(nullptr, [&] { return frontEnd.read(pipeline::sourceOf({source}), parse::Goal::Snippet); });
  if (!tree ||
      !ir::contains(*tree->root, [](const Node& one) { return one.is(NodeKind::Function) && one.text != "🏁"; })) {
    return std::nullopt;
  }
  Cut result;
  std::map<std::string_view, std::size_t> functions; // and how many parameters they have
  for (const Node* statement : tree->root->children) {
    if (statement->is(NodeKind::Class) || (statement->is(NodeKind::Declare) && !calls(statement))) {
      const std::string_view text = tree->textOf(*statement);
      const bool isFunction =
          statement->is(NodeKind::Declare) && statement->child(0) != nullptr && (*statement)[0].is(NodeKind::Function);
      result.definitions.append(text).append("\n");
      functions[isFunction ? statement->text : ""] = isFunction ? (*statement)[0][0].children.size() : 0;
      continue;
    }
    ir::walk(*statement, [&](const Node& node, const Node*) {
      if (node.is(NodeKind::Call) && node[0].is(NodeKind::Name) && functions.contains(node[0].text) &&
          functions.at(node[0].text) + 1 == node.children.size() &&
          std::ranges::all_of(node.children.subspan(1), isLiteral)) {
        Cut::Call& call = result.calls.emplace_back(Cut::Call{std::string(node[0].text), {}});
        for (const Node* argument : node.children.subspan(1)) {
          call.arguments.emplace_back(tree->textOf(*argument));
        }
      }
    });
  }
  result.definitions += dialect == "emojicode" ? "🏁 🍇 🍉\n" : "";
  return result;
}

/// Appends the call to both texts, as a user would. Returns whether it could be made.
bool makeCall(const std::string& definitions, const Cut::Call& call, const Translation& translation,
              const TranslateOptions& options) {
  std::vector<std::string> arguments;
  for (const std::string& argument : call.arguments) {
    const Result<Translation> literal = translateSource({argument}, {options.from, options.to});
    if (!literal) {
      return false;
    }
    arguments.push_back(literal->text);
  }
  const auto renamed = std::ranges::find(translation.renamed, call.name, &Renaming::name);
  const std::string source = fmt::format("{}[{}({})]", definitions, call.name, fmt::join(call.arguments, ", "));
  const Translation caller{fmt::format("{}[{}({})]", translation.text,
                                       renamed != translation.renamed.end() ? renamed->targetName : call.name,
                                       fmt::join(arguments, ", ")),
                           {}};
  const Outcome expected = evaluate({source}, {options.from});
  const Result<Verification> verification = verify({source}, caller, {options.from, options.to});
  CAPTURE(caller.text);
  CHECK((expected.error || (verification && verification->difference.empty())));
  return !expected.error;
}

} // namespace

TEST_CASE("the shipped programs keep their meaning when their calls are cut off and made in the target",
          "[translate][shares]") {
  const std::string from = GENERATE(from_range(allDialects));
  std::vector<std::string> sources;
  std::ranges::transform(shippedCases(from), std::back_inserter(sources), &Case::source);
  for (const auto& entry : std::filesystem::directory_iterator(sourceFolder / "samples" / from)) {
    sources.push_back(entry.path().extension() != ".out" ? contentOf(entry.path()) : "");
  }
  std::size_t files = 0;
  std::size_t made = 0;
  for (const std::string& source : sources) {
    const std::optional<Cut> library = cut(source, from);
    for (const std::string to : allDialects) {
      if (!library || to == from) {
        continue;
      }
      TranslateOptions options{.from = from, .to = to, .library = true};
      Result<Translation> translation = translateSource({library->definitions}, options);
      if (needsTypes(translation)) {
        options.assume = true;
        translation = translateSource({library->definitions}, options);
      }
      CAPTURE(to, library->definitions);
      if (!translation) {
        CHECK_THAT(translation.error->message,
                   !Contains("differs") && !Contains("would not be valid") && !Contains("cannot verify"));
        continue;
      }
      ++files;
      const Result<Verification> verification = verify({library->definitions}, *translation, options, {.runs = 40});
      const std::string difference = verification ? verification->difference : "";
      CAPTURE(difference);
      CHECK(difference.empty());
      const bool takesOwnCalls = !options.assume && to != "emojicode" && translation->freeVariables.empty();
      if (!takesOwnCalls) {
        continue;
      }
      for (const Cut::Call& call : library->calls) {
        made += makeCall(library->definitions, call, *translation, options) ? 1 : 0;
      }
    }
  }
  CAPTURE(from, files, made);
  CHECK(files > 100);
  CHECK((made > 10 || from == "emojicode"));
}

// Each paragraph of those files is a function, after a comment with its types.
TEST_CASE("most small functions translate with no option, and nearly all with their types", "[translate][shares]") {
  struct Share {
    std::size_t tried = 0, verified = 0;
  } plain, typed;
  const auto add = [](Share& share, const std::string& source, const TranslateOptions& options) {
    const Result<Translation> translation = translateSource({source}, options);
    CAPTURE(source, options.to);
    ++share.tried;
    if (!translation) {
      CHECK(needsTypes(translation));
      return;
    }
    const Result<Verification> verification = verify({source}, *translation, options, {.runs = 100});
    REQUIRE(verification);
    CHECK(verification->difference.empty());
    share.verified += verification->neverRan.empty() ? 1 : 0;
  };
  for (const auto& [from, extension] : {std::pair("objecttalk", "ot"), {"melon", "ms"}, {"bleach", "bch"}}) {
    std::istringstream lines(
        contentOf(sourceFolder / "tests/translate/functions" / fmt::format("small.{}", extension)));
    for (std::string types, source, gap; std::getline(lines, types) && std::getline(lines, source);
         std::getline(lines, gap)) {
      TranslateOptions options{.from = from};
      std::istringstream words(types.substr(2));
      for (std::string word; words >> word;) {
        options.parameterTypes.push_back({word.substr(0, word.find('=')), word.substr(word.find('=') + 1)});
      }
      for (const std::string to : allDialects) {
        options.to = to;
        if (to != from) {
          add(typed, source, options);
        }
        if (to != from && to != "emojicode") {
          add(plain, source, {from, to});
        }
      }
    }
  }
  CAPTURE(plain.tried, plain.verified, typed.tried, typed.verified);
  CHECK(plain.verified * 100 >= plain.tried * 80);
  CHECK(typed.verified == typed.tried);
}

// The helpers are a second copy of what the library means.
TEST_CASE("every function of every library agrees with its translation into every target", "[translate][shares]") {
  const std::string from = GENERATE(from_range(allDialects));
  RandomCall calls(from, seed());
  std::size_t compared = 0;
  const std::vector<FunctionInfo> library = *describeLibrary(from);
  for (const FunctionInfo& function : library) {
    for (int turn = 0; turn < 8; ++turn) {
      const std::string source = calls.of(function);
      for (const std::string to : allDialects) {
        if (source.empty() || to == from) {
          continue;
        }
        const Result<Translation> translation = translateSource({source}, {.from = from, .to = to, .assume = true});
        CAPTURE(source, to);
        CHECK_THAT(translation ? "" : translation.error->message,
                   !Contains("differs") && !Contains("would not be valid"));
        compared += translation && translation->check->agreed > 0 ? 1 : 0;
      }
    }
  }
  CAPTURE(from);
  CHECK(compared > 300);
}

} // namespace polyexpr::test
