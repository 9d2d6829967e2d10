#pragma once

#include "prover/answers/lines/account.hpp"
#include "prover/answers/model/kripke/sketch.hpp"

namespace paratab {

struct SketchedAnswer {
  ModelSketch sketch;
  /// Its first work is a premise or the conclusion, as a tableau's is.
  bool startsAsTableau = false;
  /// It speaks of an atom or of arrows, or has a drawing or many unknown words.
  bool mayHoldModel = false;
};

/// Reads the rows clause by clause. A clause is taken whole or not at all, so that "p holds at
/// every world that w0 sees" gives no value. One that is not taken, and may matter, stays in the
/// sketch.
SketchedAnswer readSketch(Lexicon& lexicon, std::span<const TokenRow> rows, Account& account);

}  // namespace paratab
