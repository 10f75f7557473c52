#include "cli/line_editor.h"

#include "text/unicode.h"

#include <histedit.h>
#include <langinfo.h>
#include <unistd.h>

#include <algorithm>
#include <clocale>
#include <cstdlib>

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

  static int readCharacter(EditLine* editor, wchar_t* character) {
    for (std::string bytes;;) {
      char byte = 0;
      if (const ssize_t count = ::read(STDIN_FILENO, &byte, 1); count <= 0) {
        return static_cast<int>(count);
      }
      bytes.resize(isContinuationByte(byte) ? bytes.size() : 0);
      bytes += byte;
      const char32_t codePoint = firstCodePoint(bytes);
      const State& state = of(editor);
      if (codePoint != invalidCodePoint &&
          (codePoint != emojiSelector || state.callbacks.isInString(state.beforeCursor()))) {
        *character = static_cast<wchar_t>(shown(codePoint));
        return 1;
      }
    }
  }

  static unsigned char complete(EditLine* editor, int /*key*/) {
    const State& state = of(editor);
    const std::string before = state.beforeCursor();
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
    std::wstring inserted;
    for (std::size_t offset = 0; offset < common.size();) {
      inserted += static_cast<wchar_t>(shown(nextCodePoint(common, offset)));
    }
    el_winsertstr(editor, inserted.c_str());
    return CC_REFRESH;
  }

  Callbacks callbacks;
  std::string prompt;
  std::string historyPath;
  std::unique_ptr<History, void (*)(History*)> history{history_init(), history_end};
  std::unique_ptr<EditLine, void (*)(EditLine*)> editor{nullptr, el_end};
};

LineEditor::LineEditor(Callbacks callbacks) : state_(std::make_unique<State>()) {
  if (std::setlocale(LC_CTYPE, "") == nullptr || std::string_view(nl_langinfo(CODESET)) != "UTF-8") {
    std::setlocale(LC_CTYPE, "C.UTF-8");
  }
  State& state = *state_;
  state.callbacks = std::move(callbacks);
  state.editor.reset(el_init("polyexpr", stdin, stdout, stderr));
  EditLine* editor = state.editor.get();
  el_set(editor, EL_CLIENTDATA, &state);
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_SIGNAL, 1);
  el_set(
      editor, EL_PROMPT, +[](EditLine* asking) { return State::of(asking).prompt.data(); });
  el_wset(editor, EL_GETCFN, State::readCharacter);
  el_set(editor, EL_ADDFN, "complete", "Complete a name or command", State::complete);
  el_set(editor, EL_BIND, "^I", "complete", nullptr);
  el_set(editor, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
  el_set(editor, EL_HIST, ::history, state.history.get());

  constexpr int keptLines = 1000;
  HistEvent event{};
  ::history(state.history.get(), &event, H_SETSIZE, keptLines);
  ::history(state.history.get(), &event, H_SETUNIQUE, 1);
  if (const char* home = std::getenv("HOME")) {
    state.historyPath = std::string(home) + "/.polyexpr_history";
    ::history(state.history.get(), &event, H_LOAD, state.historyPath.c_str());
  }
}

LineEditor::~LineEditor() = default;

std::optional<std::string> LineEditor::read(std::string prompt) {
  State& state = *state_;
  state.prompt = std::move(prompt);
  int count = 0;
  const wchar_t* typed = el_wgets(state.editor.get(), &count);
  if (typed == nullptr || count <= 0) {
    return std::nullopt;
  }
  std::wstring_view line(typed);
  line = line.substr(0, line.find_last_not_of(L"\r\n") + 1);
  if (!line.empty()) {
    std::string asShown;
    std::ranges::for_each(line, [&](wchar_t character) { appendCodePoint(asShown, static_cast<char32_t>(character)); });
    HistEvent event{};
    ::history(state.history.get(), &event, H_ENTER, asShown.c_str());
    ::history(state.history.get(), &event, H_SAVE, state.historyPath.c_str());
  }
  return restored(line);
}

} // namespace polyexpr::cli
