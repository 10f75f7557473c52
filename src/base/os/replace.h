#pragma once

// The one way in which polyexpr writes over a file.

#include <string>
#include <string_view>

namespace polyexpr {

/// Why `replaceFile` would fail, as far as that can be known beforehand. Empty if it would not.
std::string whyNotReplaceable(const std::string& path);

/// A file that exists keeps its owner, group, permissions, access control list, extended attributes and links.
/// Throws an input error, and then the file is as it was, or the message says where its new text is.
/// `permissions` are for a new file.
void replaceFile(const std::string& path, std::string_view bytes, unsigned permissions = 0666);

/// Held from reading a file until it is replaced, so that no two processes lose each other's changes. The lock is on
/// the folder, since the file may not exist yet, and is another one afterwards.
class UpdateLock {
public:
  explicit UpdateLock(const std::string& path);
  UpdateLock(const UpdateLock&) = delete;
  UpdateLock& operator=(const UpdateLock&) = delete;
  ~UpdateLock();

private:
  int descriptor_;
};

} // namespace polyexpr
