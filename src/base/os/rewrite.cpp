#include "base/os/rewrite.h"

#include "base/os/replace.h"
#include "base/text/decoder.h"
#include "base/text/replace.h"
#include "base/text/source.h"
#include "base/text/unicode.h"
#include "polyexpr/input.h"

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
  if (const std::string reason = whyNotReplaceable(path); !reason.empty()) {
    refuseUpdate(path, reason);
  }
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    refuseUpdate(path, "it has changed");
  }
  return {std::istreambuf_iterator<char>(file), {}};
}

namespace {

/// How a file's text is laid down in bytes.
struct Form {
  std::string bytesOf(std::string_view text) const {
    return mark + encoded(replaceAll(text, {{"\n", lineEnd}}), encoding).value_or("");
  }

  std::string encoding;
  std::string mark; // of the byte order
  std::string_view lineEnd;
  std::string exactText; // with its own line ends
};

/// Refuses a file that does not read as `text`.
Form formOf(const std::string& path, std::string bytes, const std::string& encoding, std::string_view text) {
  const std::optional<Reading> reading = readingOf(bytes, encoding);
  if (!reading || reading->text != text) {
    refuseUpdate(path, "it has changed");
  }
  Form form{reading->encoding};
  if (const std::string mark = encoded("\uFEFF", form.encoding).value_or(""); bytes.starts_with(mark)) {
    form.mark = mark;
    bytes.erase(0, mark.size());
  }
  Transcoder decoder(form.encoding, "UTF-8");
  decoder.convert(bytes, form.exactText);
  decoder.finish(form.exactText);
  const auto has = [&](std::string_view end) { return form.exactText.find(end) != std::string::npos; };
  form.lineEnd = has("\r\n") ? "\r\n" : has("\r") && !has("\n") ? "\r" : "\n";
  return form;
}

std::string readableBytes(const std::string& path, const std::string& encoding, const Form& form, std::string_view text,
                          std::string_view remedy) {
  std::string bytes = form.bytesOf(text);
  if (const std::optional<Reading> readBack = readingOf(bytes, encoding); !readBack || readBack->text != text) {
    refuseUpdate(path, fmt::format("the new text would not read back from {}{}", form.encoding, remedy));
  }
  return bytes;
}

} // namespace

std::string rewrittenBytes(const std::string& path, const std::string& encoding, std::string_view oldText,
                           std::string_view newText, std::string_view remedy) {
  return readableBytes(path, encoding, formOf(path, replaceableBytes(path), encoding, oldText), newText, remedy);
}

std::optional<Diagnostic> rewriteText(const InputFile& file, std::string_view oldText, std::string_view newText,
                                      bool lineEndsAreData) {
  try {
    const UpdateLock lock(file.path);
    const std::string bytes = replaceableBytes(file.path);
    const Form form = formOf(file.path, bytes, file.encoding, oldText);
    if (form.mark + encoded(form.exactText, form.encoding).value_or("") != bytes) {
      refuseUpdate(file.path, fmt::format("{} has two codes for one of its characters, and the other would be written; "
                                          "save it as UTF-8",
                                          form.encoding));
    }
    if (lineEndsAreData && form.bytesOf(oldText) != bytes) {
      refuseUpdate(file.path, "it has several kinds of line end, and a string holds one; save it with a single kind");
    }
    replaceFile(file.path, readableBytes(file.path, file.encoding, form, newText, ""));
    return std::nullopt;
  } catch (const Error& error) {
    return diagnose(error, nullptr);
  }
}

} // namespace polyexpr
