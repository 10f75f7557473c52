#include "os/rewrite.h"

#include "os/files.h"
#include "text/decoder.h"
#include "text/replace.h"
#include "text/source.h"
#include "text/unicode.h"

#include <fstream>

namespace polyexpr {

std::optional<Reading> readingOf(std::string_view bytes, const std::string& encoding) {
  Decoder decoder(encoding);
  std::string text;
  try {
    decoder.feed(bytes, text);
    decoder.feed({}, text);
  } catch (const Error&) {
    return std::nullopt;
  }
  return Reading{std::move(text), decoder.encoding().empty() ? "UTF-8" : decoder.encoding()};
}

std::optional<std::string> encoded(std::string text, const std::string& encoding) {
  Transcoder transcoder("UTF-8", encoding);
  std::string bytes;
  if (!transcoder.convert(text, bytes)) {
    return std::nullopt;
  }
  transcoder.finish(bytes);
  return bytes;
}

void refuseUpdate(const std::string& path, std::string_view reason) {
  fail(ErrorKind::Input, {}, "cannot update {}: {}", quote(path), reason);
}

std::string replaceableBytes(const std::string& path) {
  if (const std::string_view reason = whyNotReplaceable(path); !reason.empty()) {
    refuseUpdate(path, reason);
  }
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    refuseUpdate(path, "it has changed");
  }
  return {std::istreambuf_iterator<char>(file), {}};
}

std::string rewrittenBytes(const std::string& path, const std::string& encoding, std::string_view oldText,
                           std::string_view newText, std::string_view remedy) {
  const std::string bytes = replaceableBytes(path);
  const std::optional<Reading> old = readingOf(bytes, encoding);
  if (!old || old->text != oldText) {
    refuseUpdate(path, "it has changed");
  }
  const auto inItsEncoding = [&](const std::string& text) { return encoded(text, old->encoding).value_or(""); };
  const std::string mark = inItsEncoding("\uFEFF");
  const bool hasReturns = bytes.find(inItsEncoding("\r\n")) != std::string::npos;
  std::string output =
      (bytes.starts_with(mark) ? mark : "") + inItsEncoding(replaceAll(newText, {{"\n", hasReturns ? "\r\n" : "\n"}}));
  if (const std::optional<Reading> readBack = readingOf(output, encoding); !readBack || readBack->text != newText) {
    refuseUpdate(path, fmt::format("the new text would not read back from {}{}", old->encoding, remedy));
  }
  return output;
}

std::optional<Diagnostic> rewriteText(const InputFile& file, std::string_view oldText, std::string_view newText) {
  try {
    replaceFile(file.path, rewrittenBytes(file.path, file.encoding, oldText, newText));
    return std::nullopt;
  } catch (const Error& error) {
    return diagnose(error, nullptr);
  }
}

} // namespace polyexpr
