#pragma once

#include "dialects/emojicode/translate/vocabulary.h"
#include "translate/site_groups.h"

namespace polyexpr::dialects::emojicode {

/// Names the static type of each inferred one. Emojicode copies a list when it is stored, so one that changes while
/// several places can see it lives in a box: an instance of a class with the same methods.
class StaticTypes {
public:
  StaticTypes(translate::Program& program, EmojiChooser& typeNames);

  std::string nameOf(const types::Type& type, int depth = 0);
  /// Of the list or dictionary itself, though it is in a box.
  std::string plainNameOf(const types::Type& collection, int depth = 0);
  /// Of the first list or dictionary in the type; all of them are alike.
  types::Type elementsOf(const types::Type& collection) const;
  bool isBoxed(const types::Type& collection) const;
  /// The box has a method for that intrinsic. Values gives the plain collection.
  void need(const types::Type& collection, library::Intrinsic intrinsic);
  /// The definitions of the boxes that have been named.
  std::vector<std::string> boxes() const;

private:
  struct Box {
    std::string name, element;
    bool isDictionary;
    std::set<library::Intrinsic> needs = {};
  };

  Box& boxOf(const types::Type& collection, int depth);

  translate::Program& program_;
  EmojiChooser& typeNames_;
  translate::SiteGroups groups_;
  std::set<int> boxed_;
  std::map<std::string, Box> boxes_; // by what they hold
};

} // namespace polyexpr::dialects::emojicode
