// The parts of a statement such as `v(p) = T` or "p and q are both false". Each is taken off the
// front of the tokens, if it is there.
#pragma once

#include "prover/answers/lines/lexicon.hpp"

namespace paratab {

struct ValueLink {
  bool isThere = false;
  bool isEquation = false;
  Senses senses;
};

struct StatedValue {
  ValueSet values;
  enum class Name : std::uint8_t { own, symbol, word } name = Name::own;
  bool isChoice = false;  ///< As in `T or F`.
};

/// Takes `p` or `v(p)`.
std::optional<FormulaId> takeSubject(Lexicon& lexicon, Tokens& rest);
/// The words between a formula and its value. "Both" is one of them unless it is the value.
ValueLink takeLink(const Lexicon& lexicon, Tokens& rest);
/// In Dunn's semantics a value is a set of the two classical ones.
ValueSet fromClassical(const Lexicon& lexicon, bool isTrue, bool isFalse);
std::optional<StatedValue> takeOneValue(Lexicon& lexicon, Tokens& rest);
/// `T or F` leaves the choice open, and `true and false` is the value that is both.
std::optional<StatedValue> takeValue(Lexicon& lexicon, Tokens& rest);
/// Passes over a calculation, as in `p & q = min(b, n) = 0`, up to its last `=`.
void skipCalculation(Tokens& rest);

}  // namespace paratab
