#pragma once

#include "calculus/rules/steps/lemma_rule.hpp"
#include "prover/answers/lines/account.hpp"
#include "prover/answers/mistake.hpp"

namespace paratab {

/// The lemmas of someone's proof, and what is wrong with them.
struct JudgedLemmas {
  std::vector<Lemma> lemmas;
  std::vector<Mistake> mistakes;
  std::shared_ptr<const ProofSoFar> proof;  ///< Null if there are none.
};

/// Reads lemmas as `prove` prints them. One starts from the lines before its first justification
/// or fork. `start` is that of the main tableau.
JudgedLemmas judgeLemmas(Lexicon& lexicon, RuleSet rules, const std::vector<TextLemma>& typed,
                         const Claims& start, Account& account);

}  // namespace paratab
