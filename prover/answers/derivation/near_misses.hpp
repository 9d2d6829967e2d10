#pragma once

#include "calculus/notation/notation.hpp"
#include "prover/answers/derivation/derivation_reader.hpp"

namespace paratab {

/// The formulas that one slip of the finger turns into this text: a wrong, missing or extra symbol,
/// or a misplaced bracket. A long text has none.
std::vector<FormulaId> retypingsOf(Lexicon& lexicon, std::string_view text);

/// What a wrong line lacks to be an instance of the axiom that it names, or of the nearest one.
/// Nothing if it names no axiom and is near none.
std::optional<Message> nearMissOf(Lexicon& lexicon, const TypedStep& step);

}  // namespace paratab
