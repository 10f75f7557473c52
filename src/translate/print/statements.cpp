#include "translate/print/printer.h"

#include "base/limits/stack.h"
#include "translate/passes.h"
#include "translate/walk.h"

#include <fmt/ranges.h>

namespace polyexpr::translate {

namespace {

/// After the last class or function that stands before any code runs.
Nodes::iterator endOfDefinitions(Nodes::iterator next, Nodes::iterator end) {
  auto last = next;
  for (; next != end && !contains(**next, [](const Node& one) { return one.isCall() || one.is(Tag::Dictionary); }) &&
         ir::EnumSet<Tag>{Tag::Class, Tag::Declare, Tag::Comment}.has((*next)->tag);
       ++next) {
    const bool defines = (*next)->is(Tag::Class) || (!(*next)->parts.empty() && (*next)->value().is(Tag::Function));
    last = defines || ((*next)->has(Flag::Trailing) && last == next) ? next + 1 : last;
  }
  return last;
}

bool passesMoreThanScalars(const Entry& entry) {
  const auto isMore = [](const Variable* one) { return !one->isReceiver && !one->type.origins.empty(); };
  return entry.function != nullptr &&
         (!entry.function->result.origins.empty() || std::ranges::any_of(entry.function->parameters, isMore));
}

} // namespace

std::string print(Program& program) { return Printer(program).text(); }

std::string Printer::text() {
  Nodes& statements = program_.root->parts;
  auto next = statements.begin();
  const auto printUpTo = [&](Nodes::iterator end) {
    for (; next < end; ++next) {
      statement(**next);
    }
  };
  const auto end = std::ranges::find_if(statements, [](const Node* one) { return one->has(Flag::Appended); });
  printUpTo(afterHeading(statements));
  if (!notation_.openProgram.empty()) {
    printUpTo(std::find_if(std::make_reverse_iterator(end), statements.rend(), [](const Node* one) {
                return one->is(Tag::Class) || one->has(Flag::Defines);
              }).base());
    wantsEmptyLine_ = wantsEmptyLine_ || !followsComment_;
  }
  const bool isWrapped = !program_.isSnippet && !notation_.openProgram.empty();
  if (isWrapped) {
    line(notation_.openProgram);
    hasJustOpened_ = true;
    ++depth_;
  }
  printUpTo(std::stable_partition(next, end, [](const Node* one) { return one->has(Flag::Early); }));
  if (target_.syntax.scopes.topLevelIsGlobal) { // a helper has to be there only when it is called
    printUpTo(endOfDefinitions(next, end));
  }
  dictionaryClass();
  helpers();
  printUpTo(end);
  if (isWrapped) {
    --depth_;
    wantsEmptyLine_ = false;
    isEmptyBlock_ = hasJustOpened_;
    close(notation_.closeBlock);
  }
  printUpTo(statements.end());
  return text_;
}

// A method that nothing calls is left out, unless a caller outside may need it. Empty lines part them.
void Printer::dictionaryClass() {
  if (target_.idioms.dictionaryClass.empty()) {
    return;
  }
  bool isNeeded = false;
  std::set<std::string_view> patterns;
  visit(program_, [&](const Node& node, const Where&) {
    const bool usesOne = node.targetTemplate != nullptr && node.targetTemplate->operand == Kind::Map;
    isNeeded = isNeeded || usesOne || node.is(Tag::Dictionary);
    patterns.insert(usesOne ? std::string_view(node.targetTemplate->pattern) : "");
  });
  if (!isNeeded) {
    return;
  }
  const std::string_view methods = target_.idioms.dictionaryClass.substr(0, target_.idioms.dictionaryClass.rfind('\n'));
  std::string calls = fmt::format("{}", fmt::join(patterns, " "));
  const bool isSeenOutside = std::ranges::any_of(program_.entries, passesMoreThanScalars);
  std::string kept;
  for (std::size_t end = methods.size(), start = 0; end > 0; end = start) { // each calls only those before it
    start = methods.rfind("\n\n", end - 1);
    start = start != std::string_view::npos ? start : 0;
    const std::string_view method = methods.substr(start, end - start);
    const std::string_view heading = method.substr(0, method.find('(') + 1);
    if (method.find("class ") != std::string_view::npos || isSeenOutside ||
        calls.find(fmt::format(".{}", heading.substr(heading.rfind(' ') + 1))) != std::string::npos) {
      kept.insert(0, method);
      calls += method;
    }
  }
  emptyLine();
  line(fill(kept, {program_.hasMixedKeys ? target_.idioms.mixedKeyRank : "key"}));
  line(notation_.closeRootClass);
  emptyLine();
}

void Printer::helpers() {
  // Of helpers that call each other, one is named before its definition.
  std::set<const Function*> defined;
  std::set<const Function*> announced;
  const bool needsDeclarations = !target_.syntax.scopes.seesLaterDefinitions();
  for (const Function* helper : program_.helpers) {
    defined.insert(helper);
    visitBelow(*helper->body, [&](const Node& node) {
      if (needsDeclarations && node.is(Tag::Helper) && !defined.contains(node.function) &&
          announced.insert(node.function).second) {
        line(fill(notation_.declareUnset, {node.function->name, ""}));
      }
    });
  }
  for (Function* helper : program_.helpers) {
    if (helper->isStatic) {
      continue;
    }
    emptyLine();
    if (announced.contains(helper)) {
      line(fill(notation_.assign, {helper->name, expression(*program_.closure(helper))}));
    } else {
      function(helper->name, *helper);
    }
    emptyLine();
  }
}

std::string Printer::margin() const {
  std::string text;
  for (std::size_t level = 0; level < depth_; ++level) {
    text += notation_.indent;
  }
  return text;
}

void Printer::line(std::string_view text) {
  if (std::exchange(wantsEmptyLine_, false) && !hasJustOpened_) {
    text_ += '\n';
  }
  text_.append(margin()).append(text).append("\n");
  followsComment_ = !notation_.lineComments.empty() && text.starts_with(notation_.lineComments.front());
  hasJustOpened_ = false;
}

void Printer::emptyLine() { wantsEmptyLine_ = true; }

void Printer::body(std::string_view opening, const Node& block, std::string_view suffix) {
  line(opening);
  indented(block);
  close(fmt::format("{}{}", notation_.closeBlock, suffix));
}

void Printer::close(std::string_view closing) {
  if (std::exchange(isEmptyBlock_, false)) {
    text_.insert(text_.size() - 1, closing);
  } else {
    line(closing);
  }
}

void Printer::indented(const Node& block) {
  const std::size_t before = text_.size();
  ++depth_;
  hasJustOpened_ = true;
  for (const Node* part : block.parts) {
    statement(*part);
  }
  isEmptyBlock_ = text_.size() == before;
  wantsEmptyLine_ = hasJustOpened_ = false;
  --depth_;
}

std::string Printer::heading(std::string_view pattern, std::string_view name, const Function& code) const {
  std::string parameters;
  for (const Variable* parameter : code.parameters) {
    if (!parameter->isReceiver || target_.syntax.receiver.empty()) {
      parameters.append(parameters.empty() ? "" : notation_.separator)
          .append(parameter->isField ? notation_.storedMark : "")
          .append(parameter->name);
      parameters += parameter->annotation.empty() ? "" : " " + parameter->annotation;
    }
  }
  std::string text = fill(pattern, {name, parameters.empty() ? "" : fill(notation_.parameters, {parameters}),
                                    code.annotation.empty() ? "" : fill(notation_.resultType, {code.annotation})});
  return (code.overrides ? std::string(notation_.overrideMark) : "") + text;
}

std::string Printer::closure(const Function& function) {
  std::string outer = std::exchange(text_, {});
  const bool wantedEmptyLine = std::exchange(wantsEmptyLine_, false);
  const bool hadJustOpened = hasJustOpened_;
  indented(*function.body);
  const std::string opening = heading(notation_.openClosure, "", function);
  if (text_.empty()) {
    text_ = fmt::format("{}{}{}", opening, notation_.hasStaticTypes ? " " : "", notation_.closeBlock);
  } else {
    line(notation_.closeBlock);
    text_.insert(0, opening + "\n").pop_back();
  }
  wantsEmptyLine_ = wantedEmptyLine;
  hasJustOpened_ = hadJustOpened;
  return std::exchange(text_, std::move(outer));
}

void Printer::function(std::string_view name, const Function& code) {
  if (notation_.openFunction.empty()) {
    return line(fill(notation_.declareConstant, {name, closure(code)}));
  }
  body(heading(notation_.openFunction, name, code), *code.body);
}

void Printer::definition(const Class& type) {
  const std::string parent = type.parent != nullptr ? type.parent->variable->name : "";
  std::string opening =
      fill(type.parent != nullptr ? notation_.openClass : notation_.openRootClass, {type.name, parent});
  const std::string closing =
      fill(type.parent != nullptr ? notation_.closeClass : notation_.closeRootClass, {"", parent});
  if (type.isAnnounced && target_.idioms.hasPrototypes) {
    opening.erase(0, opening.find(' ') + 1); // an assignment
  }
  const bool isEmpty = type.methods.empty() && type.fields.empty();
  wantsEmptyLine_ = wantsEmptyLine_ || !followsComment_;
  line(isEmpty ? opening + closing : opening);
  ++depth_;
  hasJustOpened_ = !isEmpty;
  for (const Node* field : type.fields) {
    line(fill(notation_.declareUnset, {field->variable->name, field->variable->annotation}) +
         (field->parts.empty() ? "" : fill(notation_.fieldValue, {expression(field->value())})));
  }
  for (const Function* method : type.methods) {
    emptyLine();
    std::ranges::for_each(method->comments, [&](const Node* comment) { statement(*comment); });
    const std::string_view pattern = method->isStatic                               ? notation_.openStatic
                                     : program_.operatorKeys.contains(method->name) ? notation_.openOperator
                                     : method->name == hookKey(Op::Initialize)      ? notation_.openInitializer
                                                                                    : notation_.openMethod;
    body(heading(pattern, member(method->name), *method), *method->body,
         method == type.methods.back() ? "" : notation_.methodSeparator);
  }
  --depth_;
  if (!isEmpty) {
    line(closing);
  }
  if (type.isAnnounced && !target_.idioms.hasPrototypes) {
    line(fill(notation_.assign, {type.variable->name, type.name}));
  }
  emptyLine();
}

void Printer::declaration(const Node& node) {
  const Variable& variable = *node.variable;
  if (node.has(Flag::Global)) {
    return line(fill(notation_.assign, {variable.name, node.parts.empty() ? std::string(target_.syntax.nullWord)
                                                                          : expression(node.value())}));
  }
  if (node.parts.empty()) {
    return notation_.declareUnset.empty() ? void()
                                          : line(fill(notation_.declareUnset, {variable.name, variable.annotation}));
  }
  if (node.value().is(Tag::Function) && !variable.isAssigned) {
    return function(variable.name, *node.value().function);
  }
  const bool isConstant = !variable.isAssigned && !notation_.declareConstant.empty();
  line(fill(isConstant ? notation_.declareConstant : notation_.declare, {variable.name, expression(node.value())}));
}

void Printer::branches(const Node& node) {
  std::string_view opening = notation_.openIf;
  std::span<Node* const> rest = node.parts;
  while (rest.size() > 1) {
    const bool wasEmpty = isEmptyBlock_ && rest.data() != node.parts.data();
    const std::string text = fill(std::exchange(opening, notation_.openElseIf), {expression(*rest[0])});
    isEmptyBlock_ = wasEmpty;
    close(text);
    indented(*rest[1]);
    rest = rest.subspan(2);
    if (rest.size() == 1 && rest[0]->parts.size() == 1 && rest[0]->operand().is(Tag::If)) {
      rest = rest[0]->operand().parts;
    }
  }
  if (!rest.empty() && !rest[0]->parts.empty()) {
    close(notation_.openElse);
    indented(*rest[0]);
  }
  close(notation_.closeBlock);
}

void Printer::loop(const Node& node, const Node* start) {
  const std::string test = expression(node.condition());
  line(node.is(Tag::ForEach)       ? fill(notation_.openForEach, {node.variable->name, test})
       : node.has(Flag::TestsLast) ? std::string(notation_.openDo)
       : start == nullptr
           ? fill(notation_.openWhile, {test})
           : fill(notation_.openFor, {fill(notation_.declare, {start->variable->name, expression(start->value())}),
                                      test, expression(node.step()[0][0])}));
  indented(node.body());
  close(node.has(Flag::TestsLast) ? fill(notation_.closeDo, {test}) : std::string(notation_.closeBlock));
}

void Printer::statement(const Node& node) {
  requireStack(node.span);
  switch (node.tag) {
  case Tag::Block:
    if (node.has(Flag::Counting)) {
      return loop(node[1], node.parts[0]);
    }
    return body(notation_.openBlock, node);
  case Tag::Declare: return declaration(node);
  case Tag::Class: return definition(*node.owner);
  case Tag::If: return branches(node);
  case Tag::Loop:
  case Tag::ForEach: return loop(node, nullptr);
  case Tag::Try:
    line(notation_.openTry);
    indented(node[0]);
    close(fill(notation_.openCatch, {node.variable->name}));
    indented(node[1]);
    return close(notation_.closeBlock);
  case Tag::Break: return line("break;");
  case Tag::Continue: return line("continue;");
  case Tag::Return:
    return line(node.parts.empty() ? std::string(notation_.giveNothing) : fill(notation_.give, {expression(node[0])}));
  case Tag::Result: {
    const std::string text = expression(node[0]);
    const lower::SyntaxRules& syntax = target_.syntax;
    const bool wouldGoOn = notation_.linesMayGoOn && !text_.empty() &&
                           syntax.lineStart(syntax.grammar().tokenize(text).front(), false) != parse::LineStart::Anew;
    return line(wouldGoOn ? std::string(syntax.terminator) + text : text);
  }
  case Tag::Print: {
    Nodes values;
    for (std::size_t position = 0; position < node.parts.size();
         position += notation_.printSeparator.value_or("").empty() ? 1 : 2) {
      values.push_back(node.parts[position]);
    }
    return line(node.has(Flag::NoNewline) ? filled(notation_.printPart, values)
                                          : fill(notation_.print, {list(values)}));
  }
  case Tag::Comment:
    if (node.name.empty()) {
      return emptyLine();
    }
    if (const std::string comment =
            fmt::format("{}{}", notation_.lineComments.front(), node.name == " " ? "" : node.name);
        node.has(Flag::Trailing) && text_.ends_with('\n') && !wantsEmptyLine_) {
      text_.insert(text_.size() - 1, " " + comment);
    } else {
      line(comment);
    }
    return;
  default:
    if (const Node& value = node.operand(); value.is(Tag::Fail)) {
      return line(
          fill(notation_.failure,
               {value.parts.empty() ? notation_.quote(value.name).value_or("") : expression(value[0]), value.name}));
    }
    const std::string text = expression(node[0]);
    line(fill(notation_.evaluate, {text.starts_with('{') || text.starts_with("function(") ? bracketed(text) : text}));
  }
}

} // namespace polyexpr::translate
