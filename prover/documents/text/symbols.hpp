// Characters that a word processor draws, but does not store as text.
#pragma once

#include <array>
#include <optional>

#include "prover/documents/text/visible_text.hpp"

namespace paratab {

Font fontNamed(std::string_view name);
/// What the font shows for a character's code, or U+FFFC if we do not know.
char32_t shownIn(Font font, char32_t code);
std::string symbolText(std::string_view font, int code);

/// What a field of Word or RTF shows, or nothing if it shows the result that is stored with it.
std::optional<std::string> fieldText(std::string_view instruction);

/// How one level of a list is labelled.
struct ListLevel {
  /// `1`, `a`, `A`, `i` or `I`; `-` for a bullet, and empty for no number. Any other is a doubt.
  std::string format = "-";
  std::string pattern{};  ///< The label, with `%1` to `%9` for the levels' numbers.
  int start = 1;
};
/// Word's lists have this many levels.
constexpr int kListLevels = 9;
using ListLevels = std::array<ListLevel, kListLevels>;

/// The numbers that a list has reached.
class ListCounter {
 public:
  /// Counts an item, starts the deeper levels afresh, and gives the item's label.
  std::string next(const ListLevels& levels, std::size_t level);
  void restart(std::size_t level, int number) { numbers_.at(level) = number - 1LL; }

 private:
  std::array<std::optional<long long>, kListLevels> numbers_{};
};

}  // namespace paratab
