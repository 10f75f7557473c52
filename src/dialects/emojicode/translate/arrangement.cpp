#include "dialects/emojicode/translate/passes.h"

#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/translate/vocabulary.h"
#include "dialects/emojicode/words.h"
#include "translate/passes.h"
#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace translate;

/// The functions that have become methods of no instance, by the variables that held them.
using Lifted = std::map<const Variable*, Function*>;

/// The first of the comments that stand on their own lines just before `statement`.
Nodes::iterator commentsBefore(Nodes& statements, Nodes::iterator statement) {
  const auto isOther = [](const Node* one) {
    return !one->is(Tag::Comment) || one->has(Flag::Trailing) || one->has(Flag::Heading);
  };
  return std::find_if(std::make_reverse_iterator(statement), statements.rend(), isOther).base();
}

/// Null unless the statement declares a function that needs nothing round it.
Function* staticFunctionOf(const Node& statement) {
  const bool declaresFunction =
      statement.is(Tag::Declare) && !statement.parts.empty() && statement.value().is(Tag::Function);
  return declaresFunction && statement.value().function->isStatic ? statement.value().function : nullptr;
}

Class& newHolder(std::string_view word, Program& program, EmojiChooser& typeNames) {
  Class& holder = *program.newClass(typeNames.choose(word));
  holder.variable->isNamed = true;
  return holder;
}

void adopt(Function& function, const std::string& word, Class& holder, Program& program) {
  function.name = fmt::format("static {}", function.site);
  function.isHelper = false;
  function.owner = &holder;
  program.memberWords[function.name] = word;
  holder.methods.push_back(&function);
}

Lifted liftInto(Class& tools, Program& program) {
  Lifted lifted;
  visit(program, [&](Node& block, const Where&) {
    for (auto statement = block.parts.begin(); block.is(Tag::Block) && statement != block.parts.end(); ++statement) {
      if (Function* function = staticFunctionOf(**statement)) {
        const auto comments = commentsBefore(block.parts, statement);
        function->comments.assign(comments, statement);
        adopt(*(lifted[(*statement)->variable] = function), (*statement)->variable->name, tools, program);
        std::fill(comments, statement + 1, program.block({}));
      }
    }
  });

  return lifted;
}

void addDefinition(Class& type, Nodes& definitions, Program& program) {
  if (!type.methods.empty()) {
    definitions.emplace_back(program.make(Tag::Class))->owner = &type;
  }
}

void putTypesFirst(Program& program, Class& tools) {
  flatten(program.root->parts);
  Nodes definitions(program.root->parts.begin(), afterHeading(program.root->parts));
  Nodes rest;
  for (Node* statement : std::span(program.root->parts).subspan(definitions.size())) {
    rest.push_back(statement);
    if (statement->is(Tag::Class)) {
      const auto comments = commentsBefore(rest, rest.end() - 1);
      definitions.push_back(program.make(Tag::Comment));
      definitions.insert(definitions.end(), comments, rest.end());
      rest.erase(comments, rest.end());
    }
  }
  definitions.insert(definitions.end(), tools.methods.empty() ? 0 : 1, program.make(Tag::Comment));
  addDefinition(tools, definitions, program);
  definitions.insert(definitions.end(), rest.begin(), rest.end());
  program.root->parts = std::move(definitions);
}

/// Upstream crashes if a field's first value is an instance of a class that it has not come to.
bool needsBoxesFirst(const Program& program) {
  const auto makesValue = [](const Node* field) { return !field->parts.empty() && !field->value().isLiteral(); };
  return program.target.native && std::ranges::any_of(program.classes, [&](const Class& type) {
           return std::ranges::any_of(type.fields, makesValue);
         });
}

/// A snippet has to end in its expression.
void addHelpers(Program& program, Class& helpers, std::span<const std::string> boxes) {
  Nodes definitions;
  for (const std::string& text : boxes) {
    definitions.push_back(program.make(Tag::Comment));
    definitions.emplace_back(program.evaluate(program.make(Tag::Written, {}, text)))->flags = Flag::Defines;
  }
  Nodes& statements = program.root->parts;
  if (needsBoxesFirst(program)) {
    statements.insert(afterHeading(statements), definitions.begin(), definitions.end());
    definitions.clear();
  }
  definitions.insert(definitions.end(), helpers.methods.empty() ? 0 : 1, program.make(Tag::Comment));
  addDefinition(helpers, definitions, program);
  if (definitions.empty()) {
    return;
  }
  definitions.front()->flags |= program.isSnippet ? Flags{} : Flag::Appended;
  statements.insert(program.isSnippet ? statements.begin() : statements.end(), definitions.begin(), definitions.end());
}

void nameMethod(Function& method, Program& program, EmojiChooser& names) {
  const Op op = hookOf(method.name);
  const bool isOwn = op == Op::Initialize || program.operatorKeys.contains(method.name);
  const std::string word = program.wordFor(method.name);
  if (!program.memberNames.contains(method.name)) {
    program.memberNames[method.name] = op == Op::Initialize ? std::string(words::initializer)
                                       : isOwn              ? std::string(operators().spelling(op))
                                                            : names.choose(word);
  }
  if (!isOwn) {
    method.comments.push_back(program.make(Tag::Comment, {}, " " + word));
  }
}

} // namespace

void arrangeDefinitions(Program& program, std::span<const std::string> boxes, EmojiChooser& typeNames) {
  mergeHelpers(program);
  Class& tools = newHolder("functions", program, typeNames);
  Class& helpers = newHolder("helpers", program, typeNames);

  const Lifted lifted = liftInto(tools, program);
  for (Function* helper : program.helpers) {
    if (helper->isStatic) {
      adopt(*helper, std::string(helper->name), helpers, program);
    }
  }
  putTypesFirst(program, tools);
  addHelpers(program, helpers, boxes);
  EmojiChooser methodNames(program);
  rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (node.is(Tag::Class)) {
      for (Function* method : node.owner->methods) {
        nameMethod(*method, program, methodNames);
      }
    }
    const Function* callee = node.is(Tag::Helper)                                      ? node.function
                             : node.is(Tag::Call) && lifted.contains(node[0].variable) ? lifted.at(node[0].variable)
                                                                                       : nullptr;
    if (callee == nullptr || !callee->isStatic) {
      return nullptr;
    }
    Nodes operands{program.make(Tag::Written, {}, "🐇" + callee->owner->name)};
    std::ranges::copy(node.arguments(), std::back_inserter(operands));
    return program.make(Tag::Send, std::move(operands), callee->name);
  });
}

} // namespace polyexpr::dialects::emojicode
