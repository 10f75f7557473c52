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
  const auto isOther = [](const Node* one) { return !one->is(Tag::Comment) || one->has(Flag::Trailing); };
  return std::find_if(std::make_reverse_iterator(statement), statements.rend(), isOther).base();
}

/// Null unless the statement declares a function that needs nothing round it.
Function* staticFunctionOf(const Node& statement) {
  const bool declaresFunction =
      statement.is(Tag::Declare) && !statement.parts.empty() && statement.value().is(Tag::Function);
  return declaresFunction && statement.value().function->isStatic ? statement.value().function : nullptr;
}

Lifted liftInto(Class& tools, Program& program) {
  const auto adopt = [&](Function* function, const std::string& word) {
    function->name = fmt::format("static {}", function->site);
    program.memberWords[function->name] = word;
    tools.methods.push_back(function);
  };
  for (Function* helper : program.helpers) {
    if (helper->isStatic) {
      adopt(helper, std::string(helper->name));
    }
  }
  Lifted lifted;
  visit(program, [&](Node& block, const Where&) {
    for (auto statement = block.parts.begin(); block.is(Tag::Block) && statement != block.parts.end(); ++statement) {
      if (Function* function = staticFunctionOf(**statement)) {
        const auto comments = commentsBefore(block.parts, statement);
        function->comments.assign(comments, statement);
        adopt(lifted[(*statement)->variable] = function, (*statement)->variable->name);
        std::fill(comments, statement + 1, program.block({}));
      }
    }
  });
  for (Function* function : tools.methods) {
    function->isHelper = false;
  }
  return lifted;
}

void putTypesFirst(Program& program, Class& tools, std::span<const std::string> boxes) {
  Nodes definitions;
  if (!tools.methods.empty()) {
    definitions.emplace_back(program.make(Tag::Class))->owner = &tools;
  }
  for (const std::string& text : boxes) {
    definitions.push_back(program.make(Tag::Comment));
    definitions.emplace_back(program.evaluate(program.make(Tag::Written, {}, text)))->flags = Flag::Defines;
  }
  Nodes rest;
  flatten(program.root->parts);
  for (Node* statement : program.root->parts) {
    rest.push_back(statement);
    if (statement->is(Tag::Class)) {
      const auto comments = commentsBefore(rest, rest.end() - 1);
      definitions.push_back(program.make(Tag::Comment));
      definitions.insert(definitions.end(), comments, rest.end());
      rest.erase(comments, rest.end());
    }
  }
  definitions.insert(definitions.end(), rest.begin(), rest.end());
  program.root->parts = std::move(definitions);
}

void nameMethod(Function& method, Program& program, std::set<std::string>& taken) {
  const Op op = hookOf(method.name);
  const bool isOwn = op == Op::Initialize || program.operatorKeys.contains(method.name);
  const std::string word = program.wordFor(method.name);
  if (!program.memberNames.contains(method.name)) {
    program.memberNames[method.name] = op == Op::Initialize ? std::string(words::initializer)
                                       : isOwn              ? std::string(operators().spelling(op))
                                                            : emojiFor(word, taken);
  }
  if (!isOwn) {
    method.comments.push_back(program.make(Tag::Comment, {}, " " + word));
  }
}

} // namespace

void arrangeDefinitions(Program& program, std::span<const std::string> boxes, std::set<std::string>& typeNames) {
  mergeHelpers(program);
  Class& tools = *program.newClass(emojiFor("tools", typeNames));
  tools.variable->isNamed = true;
  const Lifted lifted = liftInto(tools, program);
  putTypesFirst(program, tools, boxes);

  std::set<std::string> methodNames;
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
    Nodes operands{program.make(Tag::Written, {}, "🐇" + tools.name)};
    std::ranges::copy(node.arguments(), std::back_inserter(operands));
    return program.make(Tag::Send, std::move(operands), callee->name);
  });
}

} // namespace polyexpr::dialects::emojicode
