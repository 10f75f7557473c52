#include "base/os/replace.h"

#include "base/os/files.h"
#include "base/text/error.h"
#include "base/text/unicode.h"

#include <fcntl.h>
#include <linux/limits.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <filesystem>
#include <map>

namespace polyexpr {
namespace {

namespace fs = std::filesystem;

std::string systemReason() { return std::generic_category().message(errno); }

/// The end of a chain of symbolic links, which need not exist.
fs::path targetOf(const std::string& path) {
  constexpr int mostLinks = 40;
  std::error_code failure;
  fs::path target = fs::absolute(path, failure);
  for (int links = 0; links < mostLinks && fs::is_symlink(target, failure); ++links) {
    target = target.parent_path() / fs::read_symlink(target, failure);
  }
  return target;
}

/// An access control list is one of these.
std::map<std::string, std::string> extendedAttributesOf(const fs::path& file) {
  std::string names(XATTR_LIST_MAX, '\0');
  names.resize(std::max<ssize_t>(listxattr(file.c_str(), names.data(), names.size()), 0));
  std::map<std::string, std::string> attributes;
  for (std::size_t start = 0; start < names.size(); start = names.find('\0', start) + 1) {
    std::string& value = attributes[&names[start]] = std::string(XATTR_SIZE_MAX, '\0');
    value.resize(std::max<ssize_t>(getxattr(file.c_str(), &names[start], value.data(), value.size()), 0));
  }
  return attributes;
}

/// A new file in the target's folder. It is removed unless it has been released.
class Draft {
public:
  Draft(const fs::path& target, unsigned permissions) {
    for (int attempt = 0; attempt == 0 || (descriptor_ < 0 && errno == EEXIST); ++attempt) {
      path_ = target.parent_path() / fmt::format(".polyexpr-{}-{}", getpid(), attempt);
      descriptor_ = open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, permissions);
    }
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (isOpen()) {
      close(descriptor_);
      unlink(path_.c_str());
    }
  }

  bool isOpen() const { return descriptor_ >= 0; }
  bool write(std::string_view bytes) const {
    return isOpen() && writeAll(descriptor_, bytes) && fsync(descriptor_) == 0;
  }

  /// Returns whether only the content now tells the two apart.
  bool imitate(const fs::path& original, const struct stat& status) const {
    if (status.st_nlink > 1 || fchown(descriptor_, status.st_uid, status.st_gid) != 0) {
      return false;
    }
    const auto attributes = extendedAttributesOf(original);
    for (const auto& [name, value] : attributes) {
      fsetxattr(descriptor_, name.c_str(), value.data(), value.size(), 0);
    }
    return extendedAttributesOf(path_) == attributes && fchmod(descriptor_, status.st_mode & ALLPERMS) == 0;
  }

  bool moveTo(const fs::path& target) {
    const bool isMoved = std::rename(path_.c_str(), target.c_str()) == 0;
    if (isMoved) {
      release();
    }
    return isMoved;
  }

  std::string release() {
    close(std::exchange(descriptor_, -1));
    return path_;
  }

private:
  fs::path path_;
  int descriptor_ = -1;
};

[[noreturn]] void refuse(const std::string& path, std::string_view reason) {
  fail(ErrorKind::Input, {}, "cannot write {}: {}", quote(path), reason);
}

/// The room is claimed before a byte changes. Until the last one has, `draft` holds the new text.
void overwrite(const std::string& path, std::string_view bytes, const struct stat& status, Draft& draft) {
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "r+e"), std::fclose);
  if (!file) {
    refuse(path, systemReason());
  }
  const int descriptor = fileno(file.get());
  if (const int failure = bytes.empty() ? 0 : posix_fallocate(descriptor, 0, std::ssize(bytes)); failure != 0) {
    std::ignore = ftruncate(descriptor, status.st_size);
    refuse(path, std::generic_category().message(failure));
  }
  if (!writeAll(descriptor, bytes) || ftruncate(descriptor, std::ssize(bytes)) != 0 || fsync(descriptor) != 0) {
    const std::string reason = systemReason();
    refuse(path, fmt::format("{}; its new text is in '{}'", reason, draft.release()));
  }
  fchmod(descriptor, status.st_mode & ALLPERMS); // writing clears the set-ID bits
}

} // namespace

std::string whyNotReplaceable(const std::string& path) {
  struct stat status {};
  const bool exists = stat(path.c_str(), &status) == 0;
  if (!exists && errno != ENOENT) {
    return systemReason();
  }
  if (path == "-" || (exists && !S_ISREG(status.st_mode))) {
    return "it is not a file";
  }
  // Renaming over it would succeed all the same, and root passes every test of access.
  if (exists && ((status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 || access(path.c_str(), W_OK) != 0)) {
    return "it is read-only";
  }
  if (const Draft trial(targetOf(path), 0600); !trial.isOpen()) {
    return errno == ENOENT ? "its folder does not exist" : "its folder takes no new file: " + systemReason();
  }
  return "";
}

void replaceFile(const std::string& path, std::string_view bytes, unsigned permissions) {
  if (const std::string reason = whyNotReplaceable(path); !reason.empty()) {
    refuse(path, reason);
  }
  const fs::path target = targetOf(path);
  struct stat status {};
  const bool exists = stat(target.c_str(), &status) == 0;
  Draft draft(target, exists ? 0600 : permissions);
  if (!draft.write(bytes) || (!exists && !draft.moveTo(target))) {
    refuse(path, systemReason());
  }
  if (exists && !(draft.imitate(target, status) && draft.moveTo(target))) {
    overwrite(path, bytes, status, draft);
  }
}

UpdateLock::UpdateLock(const std::string& path)
    : descriptor_(open(targetOf(path).parent_path().c_str(), O_RDONLY | O_CLOEXEC)) {
  while (flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
  }
}

UpdateLock::~UpdateLock() { close(descriptor_); }

} // namespace polyexpr
