#include "dialects/emojicode/translate/vocabulary.h"

#include "base/text/lasting.h"
#include "base/text/unicode.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/words.h"
#include "translate/print/names.h"

#include <fmt/format.h>

namespace polyexpr::dialects::emojicode {
namespace {

/// What the library's protocols and types mean by these.
constexpr std::string_view meanings = "🔡text 🐽element 🍡iterator 🔽next 🆕init 🚧error 🔋negate ❎not 👉next ";

/// Each is an emoji and then the words of programs that it suits.
constexpr std::string_view synonyms =
    "💰money_balance_total_gross_worth_cash_amount 💵cents_pay_salary_wage_payment 💱currency_transfer_convert 🏦account_bank "
    "💳card_credit 🛒cart_sell_buy_order 🏷price_label_tag_kind_type_title 🧾tax_invoice_receipt_bill 📚stack_library "
    "📖book_dictionary_read 📝text_string_word_write_line_format 📋record_list_entry_row_report 📄copy_clone_page "
    "📅date_day_month_year 📈add_plus_sum_increment_grow 📉subtract_minus_decrement_derivative 📊graph_stats_mean_average "
    "📍point_position_at_place_index 📌node_task_pin 📎link_join_attach_connect 📥push_put_insert_append_deposit_store_post "
    "📤pop_take_withdraw_emit 📨send_message_event 📬queue 📁file_folder 🔎find_search_lookup_get_contains_has 🔃swap_reverse_transposed "
    "🔀sort_shuffle_quicksort 🔄update_refresh_repeat_map 🔔ring_notify_listener_on 🔧fix_helpers 🔨make_create_build_new 🥚init "
    "🧰tools_functions 🧮count_calculate_evaluate_eval_compute_calculator 🧩part_parse_parser_token_slice_substring "
    "🧱block_element_cell 🧹clear_reset_trim_clean 🚪exit_open_close 💡idea 💎item 👤person_user_owner_employee_customer_student "
    "👥group_people_staff 👀show_peek_view_display_check 👋greet_hello 💬speak_say_describe_note 📛name 🎂age 📐shape_area_angle "
    "🔴circle 🔷square_rectangle 📏size_length_width_height_distance_pad_degree 🔙previous_back_undo_older_left_earlier "
    "🔜next_newer_right_later_advance 🔝top_max_maximum_newest_head 🔚end_last_oldest_tail_bottom 🆔key_id 💾value_data_cache_save "
    "🌀step_loop_turn 🏃run_start_execute_walk_visit 🛑stop_halt 🔮random_guess 🌐object 🚫error_fail_miss_invalid 🥇first_min_minimum "
    "🥈second 🥉third 🏆best_score_rank 🎯target_hit_goal 🎨color_colour_paint_draw 🏹vector_direction 🌲tree 🌿branch_child_children "
    "🗑remove_delete_erase_unlink_evict_drop 🖨print 🗺route_path_road 🏙town_city ✂split_cut_divide_quotient 🗃box_table_matrix_grid_set "
    "✅done_valid_is_ok ⏱time_duration_hours_wait 💹rate_percent_interest 🔣number_digit_symbol_sign_polynomial_coefficient "
    "🔬test_compare_equal_less 🍰fraction 🏋weight_capacity_cost 🎲dice 🔆multiply_times_product_power_scale_factor ⛰heap ";

/// These have a meaning of their own to upstream's parser, at least in some places.
constexpr std::string_view special =
    "🍆 🍼 🥯 🍺 🍱 ⬛ ◼ ✒ 🔲 🍬 🏁 🔐 🌍 ✴ 🏮 🔑 🔵 🔗 🔒 🔏 ⚫ ⚪ 🛢 🔓 🔶 📦 📻 ♻ 🔺 ⚖ 📜 🥡 ⚠ 🔸 😀 🔽 🐕";

/// They tell apart the names that one emoji fits, and stand alone where none does.
constexpr auto marks = std::to_array<std::string_view>({"🔹", "💠", "🔻", "✳", "❇", "🌟", "💫", "✨", "♦", "♣", "♠", "♥"});

using Entry = std::pair<std::string_view, std::string_view>; // an emoji, and its words

std::vector<Entry> entriesOf(std::string_view table) {
  std::vector<Entry> entries;
  for (const std::string_view entry : partsOf(trimmed(table), ' ')) {
    std::size_t length = 0;
    nextCodePoint(entry, length);
    entries.emplace_back(entry.substr(0, length), entry.substr(length));
  }
  return entries;
}

/// Whether it can name a type or a method of the program's own.
bool isUsable(std::string_view emoji) {
  parse::Grammar& grammar = syntax().grammar();
  const std::vector<parse::Token> tokens = grammar.tokenize(emoji);
  return tokens.size() == 1 && tokens.front().type == grammar.tokenize(marks.front()).front().type &&
         !isAmong(emoji, special) && !isAmong(emoji, words::predefinedTypes);
}

/// Empty if none fits. A synonym comes first, then a name that is the word, ends in it, or has it.
std::string_view emojiForWord(const std::string& word) {
  using Index = std::multimap<std::string_view, std::string_view>;
  static const auto& byWord = lasting<Index>([] {
    Index index;
    for (const auto& [emoji, words] : entriesOf(synonyms)) {
      std::ranges::for_each(partsOf(words, '_'), [&, one = emoji](std::string_view its) { index.emplace(its, one); });
    }
    std::vector<Entry> named = entriesOf(emojiNames);
    std::ranges::stable_sort(named, {}, [](const Entry& entry) { return std::ranges::count(entry.second, '_'); });
    for (const bool isLast : {true, false}) {
      for (const auto& [emoji, name] : named) {
        for (const std::string_view its : partsOf(name, '_')) {
          if (isLast == name.ends_with(its) && its.size() > 2 && !isAmong(its, "and with for the")) {
            index.emplace(its, emoji);
          }
        }
      }
    }
    return index;
  }());
  for (const std::string_view ending : {"", "s", "es", "ed", "d", "ing"}) {
    const std::string_view stem = std::string_view(word).substr(0, word.size() - ending.size());
    for (auto [fit, end] = byWord.equal_range(stem); word.ends_with(ending) && fit != end; ++fit) {
      if (isUsable(fit->second)) {
        return fit->second;
      }
    }
  }
  return "";
}

/// "unit" and "price" for "unitPrice" and "unit_price".
std::vector<std::string> wordsOf(std::string_view name) {
  std::vector<std::string> words{""};
  for (const char letter : name) {
    const bool isLetter = std::isalpha(static_cast<unsigned char>(letter)) != 0;
    if (!words.back().empty() && (!isLetter || std::isupper(letter) != 0)) {
      words.emplace_back();
    }
    words.back().append(isLetter ? 1 : 0, static_cast<char>(std::tolower(static_cast<unsigned char>(letter))));
  }
  std::erase(words, "");
  return words;
}

bool isWord(std::string_view name) { return syntax().grammar().tokenize(name).front().is(parse::TokenClass::Name); }

} // namespace

std::string wordFor(std::string_view emoji, translate::Program& program) {
  using Names = std::map<std::string_view, std::string_view>;
  static const auto& names = lasting<Names>([] {
    Names all;
    for (const std::string_view table : {meanings, emojiNames}) {
      std::ranges::copy(entriesOf(table), std::inserter(all, all.end()));
    }
    return all;
  }());
  if (const std::optional<std::string> chosen = program.renames.take(emoji, isWord)) {
    return *chosen;
  }
  std::string words;
  for (std::size_t start = 0, end = 0; start < emoji.size(); start = end) {
    const char32_t codePoint = nextCodePoint(emoji, end);
    if (codePoint != zeroWidthJoiner && codePoint != U'🔸' && !isSkinTone(codePoint)) {
      const auto known = names.find(emoji.substr(start, end - start));
      const bool isFlagLetter = codePoint >= U'🇦' && codePoint <= U'🇿';
      words += known != names.end() ? " " + replaceAll(known->second, {{"_", " "}})
               : isFlagLetter
                   ? fmt::format("{} {}", words.empty() ? "flag" : "", static_cast<char>('a' + (codePoint - U'🇦')))
                   : "";
    }
  }
  return translate::camelCase(words.empty() ? "emoji" : words);
}

std::string typeWordFor(std::string_view emoji, translate::Program& program) {
  return program.renames.take(emoji, isWord).value_or(capitalized(wordFor(emoji, program)));
}

std::string capitalized(std::string word) {
  word.front() = static_cast<char>(std::toupper(word.front()));
  return word;
}

EmojiChooser::EmojiChooser(translate::Program& program) : program_(program) {
  for (const Renaming& renaming : program.request.renames) {
    taken_.insert(withoutSelectors(renaming.targetName));
  }
}

std::string EmojiChooser::take(const std::string& wanted) {
  std::string name = wanted;
  for (std::size_t& used = marksUsed_[wanted]; name.empty() || !taken_.insert(name).second; ++used) {
    name = wanted;
    for (std::size_t rest = used + 1; rest > 0; rest = (rest - 1) / marks.size()) {
      name.append(name.empty() ? "" : "🔸").append(marks[(rest - 1) % marks.size()]);
    }
  }
  return name;
}

std::string EmojiChooser::choose(std::string_view name) {
  if (name.starts_with("get ") || name.starts_with("set ")) {
    const auto [field, isNew] = fields_.try_emplace(std::string(name.substr(4)));
    field->second = isNew ? choose(field->first) : field->second;
    return name.starts_with("get ") ? field->second : take("✍🔸" + field->second);
  }
  if (const std::optional<std::string> chosen = program_.renames.take(name, [](auto one) { return isUsable(one); })) {
    const std::string emoji = withoutSelectors(*chosen);
    return marksUsed_.try_emplace(emoji).second ? emoji : take(emoji);
  }
  std::vector<std::string_view> fits;
  std::ranges::transform(wordsOf(name), std::back_inserter(fits), emojiForWord);
  std::erase(fits, "");
  const bool needsTwo = fits.size() > 1 && taken_.contains(fits.back());
  return take(fits.empty() ? ""
              : needsTwo   ? fmt::format("{}🔸{}", fits.front(), fits.back())
                           : std::string(fits.back()));
}

} // namespace polyexpr::dialects::emojicode
