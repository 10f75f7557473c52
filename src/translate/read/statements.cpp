#include "translate/read/reader.h"

#include "translate/walk.h"

#include "base/limits/stack.h"
#include "base/text/unicode.h"
#include "translate/walk.h"

namespace polyexpr::translate {

using ir::NodeKind;

void Reader::readProgram() {
  const ir::Node& root = *original_.tree.root;
  Nodes all;
  Nodes declarations;
  findOutsiders(declarations);
  findEarlyUses(declarations);
  comments_.takeHeading(all);
  statements(root.children, all);
  comments_.takeWithin({0, UINT32_MAX}, all);
  declarations.insert(declarations.end(), helperClasses_.begin(), helperClasses_.end());
  declarations.insert(declarations.end(), frames_.front().hoisted.begin(), frames_.front().hoisted.end());
  all.insert(afterHeading(all), declarations.begin(), declarations.end());
  program_.root = program_.block(std::move(all));
  program_.isSnippet = original_.tree.isSnippet;
  giveDefaults();
}

Class* Reader::helperClass(std::string_view name) {
  Class* type = program_.findClass(name);
  if (std::ranges::count(helperClasses_, type, &Node::owner) == 0) {
    helperClasses_.emplace_back(program_.make(Tag::Class))->owner = type;
  }
  return type;
}

void Reader::statements(std::span<ir::Node* const> nodes, Nodes& into) {
  for (const ir::Node* node : nodes) {
    comments_.takeBefore(node->span.begin, into);
    Node* read = statement(*node);
    comments_.takeWithin(node->span, into);
    into.push_back(read);
  }
}

Node* Reader::body(const ir::Node& node) {
  Nodes all;
  if (node.is(NodeKind::Declare) || node.is(NodeKind::Class)) {
    refuse(node.span, "a declaration that may not run is not translated; put braces round it");
  }
  if (node.is(NodeKind::Block)) {
    statements(node.children, all);
    comments_.takeWithin(node.span, all);
  } else {
    all.push_back(statement(node));
  }
  return program_.block(std::move(all));
}

Node* Reader::statement(const ir::Node& node) {
  requireStack(node.span);
  const Span outer = std::exchange(program_.place, node.span);
  Node* built = nullptr;
  try {
    built = ownStatement(node);
    built = built != nullptr ? built : sharedStatement(node);
  } catch (Error& error) {
    program_.noteObstacle(std::move(error));
    program_.lacksStatements = true;
    built = program_.block({});
  }
  program_.place = outer;
  return built;
}

Node* Reader::sharedStatement(const ir::Node& node) {
  switch (node.kind) {
  case NodeKind::Declare: return declaration(node);
  case NodeKind::Class: return classDeclaration(node);
  case NodeKind::Block: {
    Node* block = body(node);
    block->flags = Flag::Authored;
    return block;
  }
  case NodeKind::Print: return print(node.children, "", "");
  case NodeKind::If: {
    Nodes parts{condition(node[0])};
    ++uncertain_;
    for (std::size_t position = 1; position < node.children.size(); ++position) {
      const bool isCondition = position % 2 == 0 && position + 1 < node.children.size();
      parts.push_back(isCondition ? condition(node[position]) : body(node[position]));
    }
    --uncertain_;
    return program_.make(Tag::If, std::move(parts));
  }
  case NodeKind::While:
  case NodeKind::DoWhile:
  case NodeKind::For:
  case NodeKind::ForEach: return loop(node);
  case NodeKind::Break: return program_.make(Tag::Break);
  case NodeKind::Continue: return program_.make(Tag::Continue);
  case NodeKind::Return: return exit(node);
  case NodeKind::Raise:
    return program_.evaluate(program_.make(Tag::Fail, {operation(Op::ToString, {expression(node[0])})}));
  case NodeKind::Try: {
    ++uncertain_;
    Node* attempt = program_.make(Tag::Try, {body(node[2]), body(node[4])});
    --uncertain_;
    attempt->variable = variable(node[3].index);
    return attempt;
  }
  default: return expressionStatement(node);
  }
}

Node* Reader::expressionStatement(const ir::Node& node) {
  const ir::Node& written = node[0];
  if (declaringStores_.contains(&written)) {
    return program_.declare(variable(written[0].index), expression(written[1]));
  }
  if (node.is(NodeKind::Evaluate) || written.is(NodeKind::Assign)) {
    discarded_ = &written;
    return program_.evaluate(expression(written));
  }
  if (node.is(NodeKind::Show)) {
    return ir::hidesNull(written) ? printUnlessNull(expression(written)) : print(node.children, "", "");
  }
  Node* result = program_.make(Tag::Result, {expression(written)});
  if (ir::hidesNull(written)) {
    result->flags = Flag::HidesNull;
  }
  return result;
}

Node* Reader::printUnlessNull(Node* value) {
  if (value->is(Tag::Sequence) && value->parts.back()->is(Tag::Null)) { // such as a call that prints
    return program_.evaluate(value);
  }
  Nodes all;
  Variable* held = program_.hold(value, all, "result");
  Node* printing = program_.make(Tag::Print, {operation(Op::ToString, {program_.read(held)}, "printed")});
  Node* isNull = program_.ofKinds(Tag::Test, program_.read(held), {Kind::Null});
  all.push_back(program_.when(program_.negation(isNull), {printing}));
  return program_.block(std::move(all));
}

Node* Reader::exit(const ir::Node& node) {
  const Function* running = frames_.back().function;
  if (node.child(0) == nullptr) {
    return program_.make(Tag::Return);
  }
  if (running != nullptr && running->name != hookKey(Op::Initialize)) {
    return program_.give(expression(node[0]));
  }
  return program_.block({program_.evaluate(expression(node[0])), program_.make(Tag::Return)});
}

Node* Reader::sequenceOf(const ir::Node& node) { return operation(Op::Iterate, {expression(node)}, "loop"); }

Node* Reader::loop(const ir::Node& node) {
  const lower::ScopeRules& rules = source_.syntax.scopes;
  const bool counts = node.is(NodeKind::For);
  const bool testsLast = node.is(NodeKind::DoWhile);
  const ir::Node& turn = node[counts ? 3 : testsLast ? 0 : 1];
  const ir::Node* later = counts ? node.child(2) : testsLast ? node.child(1) : nullptr;
  Nodes all;
  if (counts && node.child(0) != nullptr) {
    all.push_back(statement(node[0]));
  }
  if (rules.loopSharesScope) {
    for (const ir::Node* inner : turn.children) {
      const auto usesIt = [&](const ir::Node& one) { return one.is(NodeKind::Name) && one.index == inner->index; };
      if (inner->is(NodeKind::Declare) && (resolved(inner->index).storage == lower::Storage::Cell ||
                                           (later != nullptr && ir::contains(*later, usesIt)))) {
        hoist(inner->index, all);
      }
    }
  }
  Node* sequence = node.is(NodeKind::ForEach) ? sequenceOf(node[0]) : nullptr;
  ++uncertain_;
  ++frames_.back().loops;
  if (sequence != nullptr) {
    Node* each = program_.make(Tag::ForEach, {sequence, body(turn)});
    each->variable = variable(node.index);
    if (rules.oneVariablePerCall && resolved(node.index).storage == lower::Storage::Cell) {
      hoist(node.index, frames_.back().hoisted);
      each->variable = program_.variable("next");
      each->body().parts.insert(each->body().parts.begin(),
                                program_.assign(variable(node.index), program_.read(each->variable)));
    }
    all.push_back(each);
  } else {
    const ir::Node* test = node.child(counts || testsLast ? 1 : 0);
    Node* first = testsLast ? nullptr : test != nullptr ? condition(*test) : program_.boolean(true);
    Node* made = program_.make(Tag::Loop, {first, body(turn), program_.block({})});
    if (testsLast) {
      made->parts[0] = condition(*test);
      made->flags = Flag::TestsLast;
    } else if (later != nullptr) {
      discarded_ = later;
      made->step().parts.push_back(program_.evaluate(expression(*later)));
    }
    all.push_back(made);
  }
  --frames_.back().loops;
  --uncertain_;
  return program_.block(std::move(all));
}

Function* Reader::function(const ir::Node& node, Nodes& before) {
  const lower::FunctionScope& scope = original_.resolution.functions[static_cast<std::size_t>(node.index)];
  Frame frame{.function = program_.function(node.text)};
  Function* made = frame.function;
  made->origin = node.span;
  made->span = node.mark;
  for (const lower::Capture& capture : scope.captures) {
    Variable* outer = capture.outerCapture >= 0
                          ? frames_.back().captures[static_cast<std::size_t>(capture.outerCapture)]
                          : variable(capture.variable);
    Node* copy = capture.copied && !classes_.contains(capture.variable)
                     ? copyFor(capture.variable, program_.read(outer))
                     : nullptr;
    frame.captures.push_back(copy != nullptr ? program_.hold(copy, before, outer->name) : outer);
  }
  made->takesReceiver = node.has(ir::Flag::Copies) ? scope.captures.empty() : node.has(ir::Flag::Method);
  made->restSite = node.has(ir::Flag::Variadic) ? program_.newSite() : -1;
  for (const ir::Node* parameter : node[0].children) {
    made->parameters.push_back(variable(parameter->index));
    if (made->parameters.size() == 1 && node.has(ir::Flag::Method)) {
      made->parameters.front()->name = "self";
    }
  }
  if (memberKey(node.text) == hookKey(Op::Initialize)) {
    made->name = hookKey(Op::Initialize);
  }
  frames_.push_back(std::move(frame));
  ++uncertain_;
  made->body = body(node[1]);
  --uncertain_;
  made->body->parts.insert(made->body->parts.begin(), frames_.back().hoisted.begin(), frames_.back().hoisted.end());
  if (node.has(ir::Flag::Method) && source_.semantics.calls.methodsCheckReceiver) {
    Node* check =
        program_.ofKinds(Tag::Require, program_.read(made->parameters.front()), {Kind::Map, Kind::Object, Kind::Class});
    made->body->parts.insert(made->body->parts.begin(), program_.evaluate(check));
  }
  frames_.pop_back();
  return made;
}

Function* Reader::method(const ir::Node& node, Class& owner, std::string_view key) {
  Nodes comments;
  Nodes copies;
  comments_.takeBefore(node.span.begin, comments);
  Function* made = function(node, copies);
  if (made->parameters.empty() || !made->takesReceiver) {
    refuse(node.mark, "this method does not get its object, since it has no parameter or copies a variable");
  }
  made->name = key;
  made->owner = &owner;
  made->comments = std::move(comments);
  made->parameters.front()->isReceiver = true;
  std::erase_if(owner.methods, [&](const Function* earlier) { return earlier->name == key; });
  return owner.methods.emplace_back(made);
}

Node* Reader::classDeclaration(const ir::Node& node) {
  Class* made = classes_.at(node.scope);
  if (const ir::Node* parent = node.child(0); parent != nullptr && parent->text != source_.notation.rootClass) {
    made->parent = classOf(*parent);
    if (made->parent == nullptr || earlyUses_.contains(parent)) {
      refuse(parent->span, "a parent is translated only if it is the name of one of the program's earlier classes");
    }
  }
  Nodes all{program_.make(Tag::Class)};
  all.front()->owner = made;
  program_.addMethod(*made, hookKey(Op::TypeOf), program_.string(made->name)).isOptional = true;
  for (const ir::Node* member : node.children.subspan(1)) {
    if (!member->is(NodeKind::Entry)) {
      all.push_back(statement(*member));
      continue;
    }
    const std::string key = memberKey((*member)[0].text);
    if ((*member)[1].is(NodeKind::Function)) {
      method((*member)[1], *made, key);
    } else if (hookOf(key) != Op::None) {
      refuse(member->span, "a hook that is no function is not translated");
    } else if (!resolved(node.index).topLevel) { // the class is made only once, though this may run again
      made->statics[key] =
          program_.hold(program_.null(), frames_.front().hoisted, fmt::format("{}_{}", made->name, key));
      all.push_back(program_.assign(made->statics[key], expression((*member)[1])));
    } else {
      made->statics[key] = program_.hold(expression((*member)[1]), all, fmt::format("{}_{}", made->name, key));
    }
  }
  return announced(node.index, program_.block(std::move(all)));
}

// An instance sees its class's variable until it gets a field of that name. So that field starts with its value.
void Reader::giveDefaults() {
  const std::string key = hookKey(Op::Initialize);
  for (Class& type : program_.classes) {
    for (const auto& [member, shared] : type.statics) {
      if (!storedMembers_.contains(member)) {
        continue;
      }
      const auto isRelative = [&](const Class& other) { return other.parent == &type || type.parent == &other; };
      if (storedStatics_.contains(member) || std::ranges::any_of(program_.classes, isRelative)) {
        refuse(program_.root->span, "{} is both a variable of the class {} and a field of instances", quote(member),
               type.name);
      }
      if (type.method(key) == nullptr) {
        program_.addMethod(type, key);
      }
      Function& initializer = *type.method(key);
      Node* store =
          program_.make(Tag::SetField, {program_.read(initializer.parameters[0]), program_.read(shared)}, member);
      initializer.body->parts.insert(initializer.body->parts.begin(), program_.evaluate(store));
    }
  }
}

} // namespace polyexpr::translate
