#include "base/text/decoder.h"

#include "base/text/error.h"
#include "base/text/unicode.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace polyexpr {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

void appendWithLineFeeds(std::string_view piece, std::string& text, bool& afterCarriageReturn) {
  while (!piece.empty()) {
    if (afterCarriageReturn && piece.front() == '\n') {
      piece.remove_prefix(1);
    }
    const std::size_t end = piece.find('\r');
    text += piece.substr(0, end);
    afterCarriageReturn = end != std::string_view::npos;
    if (!afterCarriageReturn) {
      return;
    }
    text += '\n';
    piece.remove_prefix(end + 1);
  }
}

} // namespace

std::string normalizeText(std::string_view text) {
  if (text.starts_with(utf8Mark)) {
    text.remove_prefix(utf8Mark.size());
  }
  std::string normal;
  bool afterCarriageReturn = false;
  appendWithLineFeeds(text, normal, afterCarriageReturn);
  return normal;
}

Transcoder::Transcoder(const std::string& from, const std::string& to) : descriptor_(nullptr, iconv_close) {
  iconv_t descriptor = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(descriptor) == -1) {
    fail(ErrorKind::Usage, {}, "unknown encoding {}; 'iconv -l' lists the names, such as windows-1252", quote(from));
  }
  descriptor_.reset(descriptor);
}

int Transcoder::run(char** input, std::size_t* inputLeft, std::string& converted) {
  int failure = E2BIG;
  while (failure == E2BIG) {
    std::array<char, 4096> buffer{};
    char* output = buffer.data();
    std::size_t outputLeft = buffer.size();
    failure =
        iconv(descriptor_.get(), input, inputLeft, &output, &outputLeft) == static_cast<std::size_t>(-1) ? errno : 0;
    converted.append(buffer.data(), output);
  }
  return failure;
}

bool Transcoder::convert(std::string& bytes, std::string& converted) {
  char* input = bytes.data();
  std::size_t inputLeft = bytes.size();
  const int failure = run(&input, &inputLeft, converted);
  bytes.erase(0, bytes.size() - inputLeft);
  return failure != EILSEQ;
}

void Transcoder::finish(std::string& converted) { run(nullptr, nullptr, converted); }

Decoder::Decoder(std::string encoding) : encoding_(std::move(encoding)) {
  if (const std::string name = asciiLower(encoding_); name == "latin-1") {
    encoding_ = "latin1"; // a common spelling that iconv lacks
  }
  if (!encoding_.empty()) {
    transcoder_.emplace(encoding_, "UTF-8");
  }
}

void Decoder::readMark() {
  static constexpr std::array<std::pair<std::string_view, const char*>, 5> marks{{
      {utf8Mark, ""},
      {"\xFF\xFE\0\0"sv, "UTF-32LE"},
      {"\0\0\xFE\xFF"sv, "UTF-32BE"},
      {"\xFF\xFE", "UTF-16LE"},
      {"\xFE\xFF", "UTF-16BE"},
  }};
  const auto* mark = std::ranges::find_if(marks, [&](const auto& entry) { return pending_.starts_with(entry.first); });
  if (mark != marks.end()) {
    pending_.erase(0, mark->first.size());
    encoding_ = mark->second;
  }
  transcoder_.reset();
  if (const std::string name = asciiLower(encoding_); !name.empty() && name != "utf-8" && name != "utf8") {
    transcoder_.emplace(encoding_, "UTF-8");
  }
  hasReadMark_ = true;
}

void Decoder::feed(std::string_view bytes, std::string& text) {
  pending_ += bytes;
  bytesRead_ += bytes.size();
  if (!hasReadMark_) {
    constexpr std::size_t longestMark = 4;
    if (!bytes.empty() && pending_.size() < longestMark && !pending_.ends_with('\n')) {
      return;
    }
    readMark();
  }
  std::string converted;
  if (!transcoder_) {
    converted.swap(pending_);
  } else if (!transcoder_->convert(pending_, converted) || (bytes.empty() && !pending_.empty())) {
    fail(ErrorKind::Input, {}, "the bytes at offset {} are not {}; --encoding names another encoding",
         bytesRead_ - pending_.size(), encoding_);
  } else if (bytes.empty()) {
    transcoder_->finish(converted);
  }
  appendWithLineFeeds(converted, text, afterCarriageReturn_);
}

} // namespace polyexpr
