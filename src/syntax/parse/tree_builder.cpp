#include "syntax/parse/tree_builder.h"

namespace polyexpr::parse {

void TreeBuilder::start(SyntaxTree& tree) {
  tree_ = &tree;
  open_.clear();
  closed_.clear();
}

void TreeBuilder::finish() {
  tree_->entries.push_back(closed_.back());
  if (constexpr std::size_t worthKeeping = 1024; closed_.capacity() > worthKeeping) {
    closed_ = std::vector<SyntaxTree::Entry>();
  }
}

void TreeBuilder::gather(std::uint32_t end) {
  const auto [label, firstToken, firstChild] = open_.back();
  if (label->label == Label::Nested || label->label == Label::Transparent) { // its one child stands for it
    return;
  }
  std::vector<SyntaxTree::Entry>& entries = tree_->entries;
  const auto count = static_cast<std::uint32_t>(closed_.size()) - firstChild;
  const auto first = static_cast<std::uint32_t>(entries.size());
  if (count > 0) {
    entries.insert(entries.end(), closed_.begin() + firstChild, closed_.end());
    closed_.resize(firstChild);
  }
  SyntaxTree::Entry& entry = closed_.emplace_back();
  entry = {label, firstToken, end, first, count};
}

} // namespace polyexpr::parse
