#include "app/cli/line_editor.h"

#include "app/cli/history.h"
#include "app/cli/terminal.h"
#include "base/text/decoder.h"
#include "base/text/unicode.h"

#include <langinfo.h>

#include <algorithm>
#include <clocale>

namespace polyexpr::cli {
namespace {

// libedit's cursor goes wrong after a character of no width, such as the U+FE0F of ✖️. So none reaches the screen:
// outside a string it means nothing and is dropped, and inside one it is edited as a visible stand-in.
constexpr std::array<std::pair<char32_t, char32_t>, 2> standIns{{{emojiSelector, U'⸰'}, {zeroWidthJoiner, U'⸱'}}};

std::string restored(std::wstring_view shown) {
  std::string text;
  for (const wchar_t character : shown) {
    const auto* standIn =
        std::ranges::find(standIns, static_cast<char32_t>(character), &std::pair<char32_t, char32_t>::second);
    appendCodePoint(text, standIn != standIns.end() ? standIn->first : static_cast<char32_t>(character));
  }
  return text;
}

char32_t shown(char32_t codePoint) {
  const auto* standIn = std::ranges::find(standIns, codePoint, &std::pair<char32_t, char32_t>::first);
  return standIn != standIns.end() ? standIn->second : codePoint;
}

std::wstring shownText(std::string_view text) {
  std::wstring wide;
  for (std::size_t offset = 0; offset < text.size();) {
    wide += static_cast<wchar_t>(shown(nextCodePoint(text, offset)));
  }
  return wide;
}

std::string commonStart(const std::vector<std::string>& words) {
  std::string start = words.front();
  for (const std::string& word : words) {
    auto size = static_cast<std::size_t>(std::ranges::mismatch(start, word).in1 - start.begin());
    while (size < start.size() && isContinuationByte(start[size])) {
      --size;
    }
    start.resize(size);
  }
  return start;
}

/// libedit takes what it does not know of a key's sequence for typed text, so each modifier needs its own binding.
void bindKeys(EditLine* editor) {
  const auto bind = [&](const std::string& sequence, const char* command) {
    el_set(editor, EL_BIND, ("\\e[" + sequence).c_str(), command, nullptr);
  };
  constexpr int shiftOnly = 2;
  constexpr int lastModifier = 8; // Shift, Alt and Ctrl together
  for (int modifier = shiftOnly; modifier <= lastModifier; ++modifier) {
    const std::string held = ";" + std::to_string(modifier);
    const bool byWords = modifier != shiftOnly;
    bind("1" + held + "A", "ed-prev-history");
    bind("1" + held + "B", "ed-next-history");
    bind("1" + held + "C", byWords ? "em-next-word" : "ed-next-char");
    bind("1" + held + "D", byWords ? "ed-prev-word" : "ed-prev-char");
    bind("1" + held + "H", "ed-move-to-beg");
    bind("1" + held + "F", "ed-move-to-end");
    bind("3" + held + "~", byWords ? "em-delete-next-word" : "ed-delete-next-char");
  }
  bind("3~", "ed-delete-next-char");
  for (const char* home : {"1~", "7~"}) {
    bind(home, "ed-move-to-beg");
  }
  for (const char* end : {"4~", "8~"}) {
    bind(end, "ed-move-to-end");
  }
  for (const char* idle : {"2~", "5~", "6~", "Z"}) { // Insert, Page Up, Page Down, Shift-Tab
    bind(idle, "ed-ignore");
  }
}

} // namespace

struct LineEditor::State {
  static State& of(EditLine* editor) {
    void* state = nullptr;
    el_get(editor, EL_CLIENTDATA, &state);
    return *static_cast<State*>(state);
  }

  std::string beforeCursor() const {
    const LineInfoW* line = el_wline(editor.get());
    return restored({line->buffer, line->cursor});
  }

  /// Redraws the line after a signal. Returns false at the end of the input, or after Ctrl-C.
  bool readByte(char& byte) const {
    using Event = Terminal::Event;
    Event event = terminal.next(byte);
    for (; event == Event::Resized || event == Event::Resumed; event = terminal.next(byte)) {
      if (event == Event::Resumed) { // a shell has had the terminal
        el_set(editor.get(), EL_PREP_TERM, 0);
        el_set(editor.get(), EL_PREP_TERM, 1);
      }
      el_resize(editor.get());
      std::fputs("\r", stdout);
      el_set(editor.get(), EL_REFRESH);
    }
    return event == Event::Byte;
  }

  /// Passes over bytes that are not UTF-8.
  std::optional<char32_t> readCodePoint() const {
    char byte = 0;
    for (std::string bytes; readByte(byte);) {
      bytes.resize(isContinuationByte(byte) ? bytes.size() : 0);
      bytes += byte;
      if (const char32_t codePoint = firstCodePoint(bytes); codePoint != invalidCodePoint) {
        return codePoint;
      }
    }
    return std::nullopt;
  }

  static int readCharacter(EditLine* editor, wchar_t* character) {
    const State& state = of(editor);
    while (const std::optional<char32_t> codePoint = state.readCodePoint()) {
      if (codePoint != emojiSelector || state.callbacks.isInString(state.beforeCursor())) {
        *character = static_cast<wchar_t>(shown(*codePoint));
        return 1;
      }
    }
    return 0;
  }

  /// Nothing inside a paste is a key. One that ends its last line is entered at once.
  static unsigned char paste(EditLine* editor, int /*key*/) {
    constexpr std::string_view endMark = "\x1b[201~";
    const State& state = of(editor);
    std::string text;
    bool isInString = state.callbacks.isInString(state.beforeCursor());
    for (std::size_t scanned = 0; !text.ends_with(endMark);) {
      const std::optional<char32_t> codePoint = state.readCodePoint();
      if (!codePoint) {
        return CC_EOF;
      }
      if (codePoint == emojiSelector) { // each quote mark since the last look has changed sides
        isInString = isInString != state.callbacks.isInString(std::string_view(text).substr(scanned));
        scanned = text.size();
      }
      if (codePoint != U'\0' && (codePoint != emojiSelector || isInString)) {
        appendCodePoint(text, *codePoint);
      }
    }
    text = normalizeText(text.substr(0, text.size() - endMark.size()));
    if (text.ends_with('\n')) {
      text.pop_back();
      el_push(editor, "\n");
    }
    el_winsertstr(editor, shownText(text).c_str());
    return CC_REFRESH;
  }

  /// Where no name can be meant, a tab is a tab. A terminal may send it as part of a paste without brackets.
  bool takesTab(std::string_view before) const {
    const bool indents = trimmed(before.substr(before.rfind('\n') + 1)).empty();
    const bool isPasted = hasInput(0) && before.find_last_of(" \t;,=(){}") == before.size() - 1;
    const auto hasShortcut = [&] { return callbacks.complete(before).replacedBytes == before.size(); };
    return indents || isPasted || (callbacks.isInString(before) && !hasShortcut());
  }

  static unsigned char complete(EditLine* editor, int /*key*/) {
    const State& state = of(editor);
    const std::string before = state.beforeCursor();
    if (state.takesTab(before)) {
      el_winsertstr(editor, L"\t");
      return CC_REFRESH;
    }
    const auto [replacedBytes, candidates] = state.callbacks.complete(before);
    if (candidates.empty()) {
      return CC_ERROR;
    }
    const std::string common = withoutSelectors(commonStart(candidates));
    if (candidates.size() > 1 && common.size() <= replacedBytes) {
      std::string list;
      for (const std::string& candidate : candidates) {
        list += candidate + "  ";
      }
      std::printf("\n%s\n", list.c_str());
      return CC_REDISPLAY;
    }
    el_deletestr(editor,
                 static_cast<int>(countCodePoints(std::string_view(before).substr(before.size() - replacedBytes))));
    el_winsertstr(editor, shownText(common).c_str());
    return CC_REFRESH;
  }

  Callbacks callbacks;
  std::string prompt;
  std::string entry; // the last of the history
  Terminal terminal;
  SavedHistory history;
  std::unique_ptr<EditLine, void (*)(EditLine*)> editor{nullptr, el_end};
};

LineEditor::LineEditor(Callbacks callbacks) {
  if (std::setlocale(LC_CTYPE, "") == nullptr || std::string_view(nl_langinfo(CODESET)) != "UTF-8") {
    std::setlocale(LC_CTYPE, "C.UTF-8");
  }
  state_ = std::make_unique<State>(); // the history is decoded in that locale
  State& state = *state_;
  state.callbacks = std::move(callbacks);
  state.editor.reset(el_init("polyexpr", stdin, stdout, stderr));
  EditLine* editor = state.editor.get();
  el_set(editor, EL_CLIENTDATA, &state);
  el_set(editor, EL_EDITOR, "emacs");
  el_set(
      editor, EL_PROMPT, +[](EditLine* asking) { return State::of(asking).prompt.data(); });
  el_wset(editor, EL_GETCFN, State::readCharacter);
  el_wset(editor, EL_ADDFN, L"complete", L"Complete a name or command", State::complete); // el_set would leak
  el_set(editor, EL_BIND, "^I", "complete", nullptr);
  bindKeys(editor);
  el_wset(editor, EL_ADDFN, L"paste", L"Take a bracketed paste", State::paste);
  el_set(editor, EL_BIND, "\\e[200~", "paste", nullptr);
  el_set(editor, EL_HIST, ::history, state.history.entries());
}

LineEditor::~LineEditor() = default;

std::optional<std::string> LineEditor::read(std::string prompt, bool continues) {
  State& state = *state_;
  state.prompt = std::move(prompt);
  Terminal::settle();
  el_set(state.editor.get(), EL_PREP_TERM, 1); // libedit would show the prompt first, and a quick paste be cooked
  el_resize(state.editor.get());
  int count = 0;
  const wchar_t* typed = el_wgets(state.editor.get(), &count);
  if (typed == nullptr || count <= 0) {
    return std::nullopt;
  }
  std::wstring_view line(typed);
  line = line.substr(0, line.find_last_not_of(L"\r\n") + 1);
  const std::string earlier = continues ? state.entry : "";
  state.entry = continues ? earlier + "\n" : "";
  for (const wchar_t character : line) {
    appendCodePoint(state.entry, static_cast<char32_t>(character));
  }
  if (!state.entry.empty()) {
    state.history.add(state.entry, earlier);
  }
  return restored(line);
}

} // namespace polyexpr::cli
