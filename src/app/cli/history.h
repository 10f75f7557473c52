#pragma once

#include <histedit.h>

#include <memory>
#include <string>

namespace polyexpr::cli {

/// What has been entered at this prompt and at earlier ones. The file is shared with any others that are open.
class SavedHistory {
public:
  SavedHistory();

  /// `replaced` is an entry that this one completes, or empty.
  void add(const std::string& entry, const std::string& replaced);
  History* entries() const { return entries_.get(); }

private:
  using List = std::unique_ptr<History, void (*)(History*)>;
  List load() const;

  std::string path_; // empty without a home
  List entries_{nullptr, history_end};
  bool hasWarned_ = false;
};

} // namespace polyexpr::cli
