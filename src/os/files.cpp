#include "os/files.h"

#include "text/error.h"
#include "text/unicode.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <tuple>

namespace polyexpr {

namespace fs = std::filesystem;

void requireRead(std::optional<Diagnostic> failure) {
  if (failure) {
    throw FileFailure(std::move(*failure));
  }
}

std::string textOf(const InputFile& file) {
  std::string text;
  requireRead(readText(file, text));
  return text;
}

bool hasExtension(std::string_view path, std::span<const std::string> extensions) {
  const std::string plain = asciiLower(withoutSelectors(path));
  return std::ranges::any_of(
      extensions, [&](const std::string& one) { return plain.ends_with(asciiLower(withoutSelectors(one))); });
}

std::string_view whyNotReplaceable(const std::string& path) {
  struct stat status {};
  const bool exists = stat(path.c_str(), &status) == 0;
  if (path == "-" || (exists && !S_ISREG(status.st_mode))) {
    return "it is not a file";
  }
  // Renaming over it would succeed all the same, and root passes every test of access.
  if (exists && ((status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 || access(path.c_str(), W_OK) != 0)) {
    return "it is read-only";
  }
  std::error_code failure;
  return fs::is_directory(fs::absolute(path, failure).parent_path(), failure) ? "" : "its folder does not exist";
}

bool writeAll(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = ::write(descriptor, text.data(), text.size());
    if (count < 0 && errno != EINTR) {
      return false;
    }
    text.remove_prefix(count < 0 ? 0 : static_cast<std::size_t>(count));
  }
  return true;
}

void replaceFile(const std::string& path, std::string_view bytes) {
  std::error_code failure;
  const fs::path resolved = fs::weakly_canonical(path, failure);
  const std::string target = failure ? path : resolved.string();
  struct stat old {};
  const bool exists = stat(target.c_str(), &old) == 0;
  std::string temporary;
  int descriptor = -1;
  for (int attempt = 0; attempt == 0 || (descriptor < 0 && errno == EEXIST); ++attempt) {
    temporary = fmt::format("{}.{}-{}", target, getpid(), attempt);
    descriptor = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666);
  }
  bool isWritten = descriptor >= 0 && writeAll(descriptor, bytes) && fsync(descriptor) == 0;
  if (isWritten && exists) {
    std::ignore = fchown(descriptor, old.st_uid, old.st_gid); // only root may, and only root would change it
    fchmod(descriptor, old.st_mode & ALLPERMS);
  }
  isWritten = descriptor >= 0 && close(descriptor) == 0 && isWritten;
  if (!isWritten || std::rename(temporary.c_str(), target.c_str()) != 0) {
    const std::string reason = std::generic_category().message(errno);
    fs::remove(temporary, failure);
    fail(ErrorKind::Input, {}, "cannot write {}: {}", quote(path), reason);
  }
}

} // namespace polyexpr
