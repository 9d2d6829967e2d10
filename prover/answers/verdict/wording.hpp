// The verdict that an answer states in words.
//
// A text is cut into clauses, and each clause with a word such as "valid" states a verdict, or its
// opposite after one "not". A clause about another logic, or about what is only supposed, states
// none. Whatever might take a verdict back makes it unclear, and so a matter for the instructor.
#pragma once

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"
#include "prover/answers/lines/tokens.hpp"

namespace paratab {

struct Wording {
  std::optional<Verdict> verdict;
  /// Stated among words that might turn it round, as in `far from valid`.
  std::optional<Verdict> likely;
  /// Only suggested, as by `the tableau closes`.
  std::optional<Verdict> hinted;
  std::size_t row = 0;  ///< Where it is stated.
  bool isUnclear = false;
  bool mayArgue = false;  ///< The words speak of atoms, values or worlds.
};

/// If the verdict is all that is asked, every clause bears on it, and it may have a small typo.
Wording readWording(const Logic& logic, const Problem& problem, const std::vector<TokenRow>& prose,
                    bool isAllThatIsAsked);

}  // namespace paratab
