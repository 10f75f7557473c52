#include "syntax/ir/tree.h"
#include "base/limits/budget.h"

#include <algorithm>

namespace polyexpr::ir {

Tree::Tree(std::shared_ptr<const Source> text)
    : source(std::move(text)), arena_(std::make_unique<std::pmr::monotonic_buffer_resource>(std::size_t{4} << 10U)) {}

Node* Tree::make(NodeKind kind, Span span, std::span<Node* const> children, std::string_view text) {
  Budget::tick();
  ++nodeCount;
  return new (arena_->allocate(sizeof(Node), alignof(Node)))
      Node{kind, Op::None, 0, {}, -1, {-1}, span, span, span, text, keep(children)};
}

Node* Tree::make(NodeKind kind, Span span, std::initializer_list<Node*> children, std::string_view text) {
  return make(kind, span, std::span(children.begin(), children.size()), text);
}

Node* Tree::makeNumber(NodeKind kind, Span span, number::Number value) {
  Node* node = make(kind, span);
  setNumber(*node, std::move(value));
  return node;
}

void Tree::setNumber(Node& literal, number::Number value) {
  if (const number::Decimal decimal = value.isDecimal() ? value.decimal() : number::Decimal{-1};
      decimal.digits >= 0 && decimal.digits < INT32_MAX / scales && decimal.scale < scales) {
    literal.index = static_cast<std::int32_t>(decimal.digits * scales + decimal.scale);
  } else {
    literal.index = ~static_cast<std::int32_t>(numbers_.size());
    numbers_.push_back(std::move(value));
  }
}

std::span<Node*> Tree::keep(std::span<Node* const> children) {
  if (children.empty()) {
    return {};
  }
  auto* kept = static_cast<Node**>(arena_->allocate(children.size_bytes(), alignof(void*)));
  std::ranges::copy(children, kept);
  return {kept, children.size()};
}

std::string_view Tree::keep(std::string_view text) {
  auto* kept = static_cast<char*>(arena_->allocate(text.size() + 1, 1));
  std::ranges::copy(text, kept);
  return {kept, text.size()};
}

void walk(const Node& root, const std::function<void(const Node&, const Node*)>& visit) {
  std::vector<std::pair<const Node*, const Node*>> pending{{&root, nullptr}};
  while (!pending.empty()) {
    const auto [node, parent] = pending.back();
    pending.pop_back();
    Budget::tick();
    visit(*node, parent);
    for (auto child = node->children.rbegin(); child != node->children.rend(); ++child) {
      if (*child != nullptr) {
        pending.emplace_back(*child, node);
      }
    }
  }
}

bool contains(const Node& root, const std::function<bool(const Node&)>& matches) {
  for (std::vector<const Node*> pending{&root}; !pending.empty();) { // the last child first, so a chain keeps it short
    const Node* node = pending.back();
    pending.pop_back();
    Budget::tick();
    if (matches(*node)) {
      return true;
    }
    std::ranges::copy_if(node->children, std::back_inserter(pending), [](const Node* one) { return one != nullptr; });
  }
  return false;
}

} // namespace polyexpr::ir
