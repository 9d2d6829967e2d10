// Each `take` function takes one statement off the front of the pieces and adds it to the sketch.
// If there is none of its kind, it gives false and changes nothing.
#pragma once

#include "prover/answers/model/kripke/phrases.hpp"

namespace paratab {

/// `W = {w0, w1}`, "two worlds a and b", "w0 is the root".
bool takeWorldsStatement(Pieces& rest, const StatementScope& scope);
/// `(w0, w1)`, `0R1`, `R(w0) = {w1}`, "w0 sees itself and w1", "R is transitive".
bool takeArrowStatement(Pieces& rest, const StatementScope& scope);
/// `V(p) = {w0}`, `v(p, w1) = 0`, `w0: p, ¬q`, `p, +1`.
bool takeValueNotation(Pieces& rest, const StatementScope& scope);
/// `w1 ⊩ p`, "p is true only at w1", "at w0 nothing holds".
bool takeValueSentence(Pieces& rest, const StatementScope& scope);

// The two functions above share what follows.

using FormulaList = std::vector<FormulaId>;

/// Gives the formulas a value at the worlds, and remembers them for the next statement.
void addValues(const StatementScope& scope, std::optional<WorldGroup> where,
               const FormulaList& formulas, Truth truth, Standing standing = {});
/// Notes that all that holds at the worlds has been listed.
void endList(const StatementScope& scope, const std::optional<WorldGroup>& where,
             bool isFormal = true);

/// Reads the table that starts at the first of these rows, if there is one, and gives the number of
/// its rows. Its columns are formulas or worlds.
std::size_t readWorldTable(Lexicon& lexicon, std::span<const TokenRow> rows,
                           const TruthWords& words, ModelSketch& sketch);

}  // namespace paratab
