#include "cli/history.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cstdlib>

namespace polyexpr::cli {
namespace {

/// Keeps other prompts out of the file. Where that fails, so will reading or saving it, and a prompt can do without.
class Lock {
public:
  Lock(const std::string& path, int flags) : descriptor_(open(path.c_str(), O_RDONLY | O_CLOEXEC | flags, 0600)) {
    flock(descriptor_, LOCK_EX);
  }
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;
  ~Lock() { close(descriptor_); }

private:
  int descriptor_;
};

void enter(History* list, const std::string& entry, const std::string& replaced) {
  HistEvent event{};
  for (int status = replaced.empty() ? -1 : history(list, &event, H_FIRST); status == 0;
       status = history(list, &event, H_NEXT)) {
    if (replaced == event.str) {
      if (history(list, &event, H_DEL, event.num) == 0) {
        std::free(const_cast<char*>(event.str)); // libedit hands over a copy of what it deletes
      }
      break;
    }
  }
  history(list, &event, H_ENTER, entry.c_str());
}

} // namespace

SavedHistory::SavedHistory() {
  const char* home = std::getenv("HOME");
  path_ = home != nullptr ? std::string(home) + "/.polyexpr_history" : "";
  const Lock lock(path_, 0);
  entries_ = load();
}

SavedHistory::List SavedHistory::load() const {
  constexpr int keptEntries = 1000;
  List list(history_init(), history_end);
  HistEvent event{};
  history(list.get(), &event, H_SETSIZE, keptEntries);
  history(list.get(), &event, H_SETUNIQUE, 1);
  history(list.get(), &event, H_LOAD, path_.c_str());
  return list;
}

void SavedHistory::add(const std::string& entry, const std::string& replaced) {
  if (constexpr std::size_t longest = 1U << 16U; entry.size() > longest) { // the file is read again for each entry
    return;
  }
  enter(entries_.get(), entry, replaced);
  const Lock lock(path_, O_CREAT);
  const List saved = load(); // with what other prompts have added meanwhile
  enter(saved.get(), entry, replaced);
  HistEvent event{};
  history(saved.get(), &event, H_SAVE, path_.c_str());
}

} // namespace polyexpr::cli
