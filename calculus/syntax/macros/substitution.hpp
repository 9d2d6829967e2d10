// Replaces macros by their bodies, token by token as TeX does.
#pragma once

#include <cstdint>
#include <set>
#include <string_view>
#include <vector>

#include "calculus/syntax/macros/macros.hpp"

namespace paratab {

struct TexToken {
  /// `opens` and `closes` have no text. They stand around each body and each argument.
  enum class Kind : std::uint8_t { text, opens, closes };

  std::string_view text;
  std::uint32_t offset = 0;  ///< Its place in the typed text, or that of the macro that gave it.
  Kind kind = Kind::text;
  std::uint8_t depth = 0;  ///< How many bodies it has come through.
  bool isFinal = false;    ///< It is not expanded, even if a macro has its name.

  [[nodiscard]] bool isSpace() const { return text == " " || text == "\t" || text == "\n"; }
};

/// Counts the work on one text, since a few short macros can stand for a text of any length.
class ExpansionBudget {
 public:
  /// A step is one byte that is copied or looked at. This many take a fraction of a second.
  static constexpr std::size_t kMostSteps = 2'000'000;

  explicit ExpansionBudget(std::size_t steps = kMostSteps) : left_(steps) {}
  /// Throws InputError at `offset` once the steps are used up.
  void spend(std::size_t steps, std::size_t offset);

 private:
  std::size_t left_;
};

using MacroNames = std::set<std::string_view>;

/// The tokens of `typed` with all macros but those of `passedOver` replaced. They point into the
/// text and the macros. Throws InputError with an offset into the text.
std::vector<TexToken> substituted(std::string_view typed, const Macros& macros,
                                  const MacroNames& passedOver, ExpansionBudget& budget);

}  // namespace paratab
