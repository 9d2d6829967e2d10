#pragma once

#include <optional>
#include <string>

#include "calculus/formula/name_piece.hpp"
#include "calculus/formula/schema.hpp"

namespace paratab {

/// How a formula is built from a `base` A by one of the consistency patterns.
struct Pattern {
  enum class Shape : std::uint8_t {
    power,          ///< A^k
    negatedPower,   ///< ~A^k
    contradiction,  ///< A^k & ~A^k, where k may be 0
    tower,          ///< A^(k)
  };
  Shape shape = Shape::power;
  FormulaId base = kNoFormula;
  int exponent = 0;

  /// The pattern without its letter, such as `^2` or `&~`.
  [[nodiscard]] std::vector<NamePiece> name() const;
  /// The pattern over the first letter.
  [[nodiscard]] Schema schema() const;
  /// The formulas that the pattern builds above its base, each after its parts.
  [[nodiscard]] std::vector<FormulaId> compounds(const Formulas& formulas) const;
};

/// The formula as a pattern on the smallest base that it has.
std::optional<Pattern> deepestPattern(const Formulas& formulas, FormulaId id);
/// The formula as a pattern on the largest base that it has.
std::optional<Pattern> nearestPattern(const Formulas& formulas, FormulaId id);
/// The formula as a pattern on this base.
std::optional<Pattern> patternOn(const Formulas& formulas, FormulaId id, FormulaId base);

}  // namespace paratab
