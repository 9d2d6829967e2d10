#pragma once

#include "calculus/rules/steps/lemma_rule.hpp"
#include "prover/review/judging/mistake.hpp"

namespace paratab {

/// The lemmas of someone's proof, and what is wrong with them.
struct JudgedLemmas {
  std::vector<Lemma> lemmas;
  std::vector<Mistake> mistakes;
  std::vector<InputError> errors;           ///< Rows that could not be read.
  std::shared_ptr<const ProofSoFar> proof;  ///< Null if there are none.
};

/// Reads lemmas as `prove` prints them. One starts from the lines before its first justification
/// or fork. `start` is that of the main tableau.
JudgedLemmas judgeLemmas(const Logic& logic, RuleSet rules, const Formulas& formulas,
                         RowReader& reader, const std::vector<TextLemma>& typed,
                         const Claims& start);

}  // namespace paratab
