#include "parse/antlr/tree_copier.h"
#include "limits/budget.h"

#include <cxxabi.h>

#include <cstdlib>

namespace polyexpr::parse::antlr {

const LabelName& TreeCopier::labelOf(const antlr4::ParserRuleContext& context) {
  const LabelName*& known = byClass_[&typeid(context)];
  if (known == nullptr) {
    const std::unique_ptr<char, void (*)(void*)> className(
        abi::__cxa_demangle(typeid(context).name(), nullptr, nullptr, nullptr), std::free);
    std::string_view name = className.get(); // "...Parser::BinaryContext"
    name.remove_prefix(name.rfind(':') + 1);
    name.remove_suffix(std::string_view("Context").size());
    known = &labels_.emplace_back(LabelName{labelNamed(name), std::string(name)});
  }
  return *known;
}

void TreeCopier::copy(antlr4::ParserRuleContext& root, SyntaxTree& tree) {
  const auto append = [&](const antlr4::tree::ParseTree* node) {
    const auto* context = static_cast<const antlr4::ParserRuleContext*>(node);
    const LabelName* label = &labelOf(*context);
    if (label->label == Label::Nested || label->label == Label::Transparent) {
      context = static_cast<const antlr4::ParserRuleContext*>(context->children.front());
      label = &labelOf(*context);
    }
    const auto first = static_cast<std::uint32_t>(context->start->getTokenIndex());
    const auto end = context->stop == nullptr ? first : static_cast<std::uint32_t>(context->stop->getTokenIndex() + 1);
    tree.entries.push_back({label, first, end, 0, static_cast<std::uint32_t>(context->children.size())});
    contexts_.push_back(context);
  };

  contexts_.clear();
  tree.entries.reserve(tree.tokens.size() + 2);
  append(&root);
  for (std::size_t index = 0; index < contexts_.size(); ++index) {
    Budget::tick();
    tree.entries[index].firstChild = static_cast<std::uint32_t>(contexts_.size());
    for (const antlr4::tree::ParseTree* child : contexts_[index]->children) {
      append(child);
    }
  }
}

} // namespace polyexpr::parse::antlr
