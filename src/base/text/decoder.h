#pragma once

// The one step from bytes to text. Validity as UTF-8 is checked later, per input, so that one bad line of many
// fails alone.

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace polyexpr {

/// Drops a byte-order mark and turns CRLF and CR into LF.
std::string normalizeText(std::string_view text);

/// Converts between two encodings that iconv knows, piece by piece.
class Transcoder {
public:
  /// Throws a usage error for an unknown encoding.
  Transcoder(const std::string& from, const std::string& to);

  /// Converts from the front of `bytes` and removes what it used. Returns false at bytes that it cannot convert;
  /// an incomplete character at the end is left for the next call.
  bool convert(std::string& bytes, std::string& converted);
  /// At the end. Gives a character that was held back in case an accent followed, or the return from a shifted state.
  void finish(std::string& converted);

private:
  int run(char** input, std::size_t* inputLeft, std::string& converted);
  std::unique_ptr<void, int (*)(void*)> descriptor_;
};

/// Turns a stream of bytes into UTF-8 with LF line ends.
class Decoder {
public:
  /// A byte-order mark overrules `encoding`. With neither, the stream is UTF-8.
  explicit Decoder(std::string encoding);

  /// Appends the text of `bytes`. Empty `bytes` mark the end of the stream.
  void feed(std::string_view bytes, std::string& text);
  /// The one that is in use, once bytes have been fed. Empty for UTF-8.
  const std::string& encoding() const { return encoding_; }

private:
  void readMark();

  std::string encoding_;
  std::optional<Transcoder> transcoder_;
  std::string pending_;
  std::size_t bytesRead_ = 0;
  bool hasReadMark_ = false;
  bool afterCarriageReturn_ = false;
};

} // namespace polyexpr
