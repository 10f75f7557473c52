#include "app/cli/history.h"

#include "base/os/replace.h"
#include "base/os/self.h"
#include "base/text/error.h"
#include "base/text/unicode.h"

#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <utility>

namespace polyexpr::cli {
namespace {

/// libedit writes only to a file, and ignores a failure.
std::string savedForm(History* list) {
  const std::unique_ptr<FILE, int (*)(FILE*)> file(openMemoryFile(), std::fclose);
  HistEvent event{};
  const bool isSaved = file && history(list, &event, H_SAVE_FP, file.get()) >= 0 && std::fflush(file.get()) == 0 &&
                       std::ferror(file.get()) == 0;
  std::string bytes(isSaved ? std::ftell(file.get()) : 0, '\0');
  if (!isSaved || pread(fileno(file.get()), bytes.data(), bytes.size(), 0) != std::ssize(bytes)) {
    fail(ErrorKind::Input, {}, "{}", std::generic_category().message(errno));
  }
  return bytes;
}

/// libedit passes over a file that it may not read, or that lacks its first line.
bool hasUnreadText(History* loaded, const std::string& path) {
  HistEvent event{};
  std::error_code missing;
  return history(loaded, &event, H_FIRST) != 0 &&
         std::filesystem::file_size(path, missing) > savedForm(loaded).size() && !missing;
}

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
  if (std::error_code missing; path_.empty() || std::filesystem::is_character_file(path_, missing)) { // as /dev/null
    return;
  }
  try {
    const UpdateLock lock(path_);
    const List saved = load(); // with what other prompts have added meanwhile
    if (hasUnreadText(saved.get(), path_)) {
      fail(ErrorKind::Input, {}, "cannot read {} as a history", quote(path_));
    }
    enter(saved.get(), entry, replaced);
    replaceFile(path_, savedForm(saved.get()), 0600);
  } catch (const Error& error) {
    if (!std::exchange(hasWarned_, true)) {
      std::fputs(fmt::format("polyexpr: warning: the history is not saved: {}\n", error.message).c_str(), stderr);
    }
  }
}

} // namespace polyexpr::cli
