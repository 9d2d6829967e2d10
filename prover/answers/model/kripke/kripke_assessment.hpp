#pragma once

#include "prover/answers/lines/account.hpp"
#include "prover/answers/mistake.hpp"

namespace paratab {

struct KripkeReading {
  /// Nothing if the rows have no model. Its evidence is there if all its mistakes are slips.
  std::optional<Assessment> assessment;
  /// The first work is a premise or the conclusion, as a tableau's is.
  bool startsAsTableau = false;
  /// Without a model: false if the rows say nothing of any atom or arrow, and so cannot hide one.
  bool mayHoldModel = false;
};

/// Reads a Kripke model as people type it, and judges whether it refutes the lexicon's problem.
/// Only if there is a model does the account get the doubts about the rows, and their prose. Throws
/// InputError if the model has too many worlds.
KripkeReading assessKripkeModel(Lexicon& lexicon, std::span<const TokenRow> rows, Account& account);

}  // namespace paratab
