#include "dialects/emojicode/translate/reader.h"

#include "translate/target/closures.h"
#include "translate/walk.h"

#include "base/text/suggest.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {

using namespace translate;
using ir::NodeKind;

void EmojicodeReader::readProgram() {
  std::set<const ir::Node*> looped;
  ir::walk(*original_.tree.root, [&](const ir::Node& one, const ir::Node*) {
    looped.insert(!one.is(NodeKind::ForEach) ? nullptr : isBuiltin(one[0], "copy") ? &one[0][0] : &one[0]);
  });
  const auto asksRange = [&](const ir::Node& one) {
    const bool mayStandStill = isBuiltin(one, words::initializer) && one.children.size() == 3 &&
                               !looped.contains(&one) &&
                               integerIn(one[2]).value_or(0).sign() == 0; // which is an error only in a loop
    return (isBuiltin(one, "📏❓") || isBuiltin(one, "🐽❗") || mayStandStill) && catalog().withId(one.text).owner == "⏩";
  };
  // Through a protocol, its methods would be called by other names.
  asksRanges_ = ir::contains(*original_.tree.root, asksRange) && !mentions("🐽🐚") && !mentions("🔂🐚");
  Reader::readProgram();
  Nodes& all = program_.root->parts;
  if (error_ != nullptr) {
    (*all.insert(afterHeading(all), program_.make(Tag::Class)))->owner = error_;
  }
  if (pending_ != nullptr) {
    all.insert(afterHeading(all), program_.declare(pending_, program_.null()));
  }
}

Node* EmojicodeReader::ownStatement(const ir::Node& node) {
  if (node.is(NodeKind::Declare) && classes_.contains(node.index)) {
    return definition(*classes_.at(node.index));
  }
  if (node.is(NodeKind::Declare) && node.child(0) == nullptr && !isAmong(node[1].text, "🍬 ⚪")) {
    return program_.declare(variable(node.index), nullptr);
  }
  if (node.is(NodeKind::Declare) && !node.has(ir::Flag::Mutable)) {
    constants_.insert(variable(node.index));
  }
  if (node.is(NodeKind::Block)) {
    return block(node);
  }
  if (node.is(NodeKind::Print)) {
    // An interpolation of one value is a way to print that value. Upstream's text of a real differs in any case.
    const ir::Node& text = node[0];
    const bool isOpened = text.is(NodeKind::Interpolation) ? text.children.size() == 1 || program_.target.native
                                                           : text.op == Op::ToString;
    Node* line = print(isOpened ? text.children : node.children, "", "");
    line->flags = node.has(ir::Flag::NoNewline) ? Flag::NoNewline : line->flags;
    return line;
  }
  if (node.is(NodeKind::Return) && node.child(0) != nullptr && isBuiltin(node[0], "exit")) {
    const bool isZero = node[0][0].is(NodeKind::Integer) && original_.tree.numberOf(node[0][0]).sign() == 0;
    return isZero ? program_.make(Tag::Return)
                  : program_.evaluate(program_.intrinsic(Intrinsic::Exit, expressions(node[0].children)));
  }
  if (node.is(NodeKind::Return) && node.child(0) == nullptr && initialized_ != nullptr) {
    return program_.give(program_.read(initialized_));
  }
  return nullptr;
}

Node* EmojicodeReader::block(const ir::Node& node) {
  if (std::ranges::any_of(types_, [&](const auto& one) { return one.second.stores == &node; })) {
    return program_.block({});
  }
  const std::string_view before = original_.tree.source->text().substr(0, node.span.begin);
  if (const std::size_t flag = before.rfind("🏁");
      flag != std::string_view::npos && !std::exchange(hasReachedStart_, true)) {
    Nodes all;
    comments_.takeBefore(static_cast<std::uint32_t>(flag), all);
    all.push_back(block(node));
    return program_.block(std::move(all));
  }
  const bool holdsValue =
      node.children.size() == 2 && node[0].is(NodeKind::Declare) && node[0].text.starts_with("value ");
  if (!holdsValue) {
    return body(node);
  }
  const ir::Node& held = isBuiltin(node[0][0], "copy") ? node[0][0][0] : node[0][0];
  if (node[1].is(NodeKind::While) && isBuiltin(held, "🍡❗") && isAmong(catalog().withId(held.text).owner, "🔡 🍨")) {
    Node* over = catalog().withId(held.text).owner == "🔡"
                     ? libraryCall(*catalog().find("🔡", "🎶❗"), {expression(held[0])})
                     : program_.intrinsic(Intrinsic::CopyOf, {expression(held[0])});
    Node* each = program_.make(Tag::ForEach, {over, program_.block({})});
    each->variable = variable(node[1][1][0].index);
    statements(node[1][1].children.subspan(1), each->body().parts);
    return each;
  }
  if (handlesError(node)) {
    return handling(node, held);
  }
  if (node[1].is(NodeKind::If) && node[1][0].op == Op::NotEqual &&
      node[1][0][0].op == Op::Assign) { // `optional ➡️ name`
    Variable* optional = variable(node[0].index);
    optional->name = node[1][1][0].text;
    Node* declaration = program_.declare(optional, expression(node[1][0][0][1]));
    skipped_ = &node[1][0][0];
    Node* branches = statement(node[1]);
    dropAlias(branches->body(), optional);
    return program_.block({declaration, branches});
  }
  return body(node);
}

Node* EmojicodeReader::sequenceOf(const ir::Node& node) {
  const ir::Node& range = isBuiltin(node, "copy") ? node[0] : node;
  const auto literal = [&](std::size_t position) { return integerIn(range[position]); };
  if (!isBuiltin(range, words::initializer) || catalog().withId(range.text).owner != "⏩") {
    return Reader::sequenceOf(node);
  }
  Nodes bounds = expressions(range.children);
  if (bounds.size() == 3) {
    const std::optional<number::Number> step = literal(2);
    bounds[2] = step && step->sign() != 0 ? program_.number(*step) : program_.helper("nonZero", {bounds[2]});
    return program_.intrinsic(Intrinsic::RangeOf, std::move(bounds));
  }
  const bool ascends = literal(0) && (literal(1) ? compare(*literal(0), *literal(1)) <= 0
                                                 : literal(0)->sign() == 0 && range[1].op == Op::Size);
  return program_.intrinsic(ascends ? Intrinsic::UpTo : Intrinsic::RangeToward, std::move(bounds));
}

Node* EmojicodeReader::copyFor(int /*variable*/, Node* value) {
  const bool isConstant = value->variable->name == "self" || constants_.contains(value->variable);
  return isConstant ? nullptr : program_.intrinsic(Intrinsic::CopyOf, {value});
}

void EmojicodeReader::dropAlias(Node& block, Variable* value) {
  const auto first = std::ranges::find(block.parts, Tag::Declare, &Node::tag);
  if (first == block.parts.end() || (*first)->parts.empty()) {
    return;
  }
  const Node& stored = (*first)->value();
  if ((stored.op == Op::Unwrap || stored.is(Tag::Assume) ? stored[0] : stored).variable != value) {
    return;
  }
  value->name = (*first)->variable->name;
  replaceVariable(block, std::exchange((*first)->variable, nullptr), value);
  *first = program_.block({});
}

} // namespace polyexpr::dialects::emojicode
