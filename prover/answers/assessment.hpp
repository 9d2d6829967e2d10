// What is wrong with an answer to an exercise, and how far it gets. Each kind of answer has a
// folder, with a reader and a judge. What an assessment earns is the course's business.
#pragma once

#include "prover/answers/derivation/theorem.hpp"
#include "prover/answers/lines/account.hpp"
#include "prover/answers/mistake.hpp"
#include "prover/answers/verdict/wording.hpp"

namespace paratab {

/// The exercise that an answer is judged against.
struct Question {
  const Logic* logic;
  SharedProblem problem;
  std::shared_ptr<const Finding> solution;
  RuleSet rules = RuleSet::derived;
  /// paratab's own derivation, if the exercise asks for one.
  std::shared_ptr<const Checked<Derivation>> derivation{};
  bool isPure = false;
  std::vector<Theorem> theorems{};  ///< The theorems that an answer may cite.
  /// Progress takes a search for each unfinished branch, so it is measured only on request.
  bool wantsProgress = true;

  [[nodiscard]] Verdict verdict() const { return solution->verdict(); }
};

// Each may throw LimitReached, and InputError for an answer that is too large.
Assessment assessVerdict(const Question& question, const TextRows& answer);
Assessment assessTable(const Question& question, const TextRows& answer);
Assessment assessCountermodel(const Question& question, const TextRows& answer);
Assessment assessTableau(const Question& question, const TextRows& answer);
Assessment assessDerivation(const Question& question, const TextRows& answer);

// The five functions above share what follows.

/// A right answer builds few new formulas, so a wrong one may not fill the memory with them.
constexpr std::size_t kMostFormulasInAnswer = 200'000;

/// The answer without what `prove` prints around its work, which must be about the question. A row
/// `Verdict:` stays, as a sentence.
TextRecord recordOf(const Question& question, const TextRows& answer, Account& account);

/// Adds the account's doubts, and what follows from a verdict that is stated beside the work.
Assessment concluded(Assessment work, const Question& question, const Account& account,
                     const Wording& stated);

/// For an answer in which no work was found. It earns nothing for sure only if it is a verdict with
/// no argument, or the wrong verdict.
Assessment withoutWork(const Question& question, const Wording& stated, const Account& account,
                       Mistake::Kind kind, Message why);

/// Throws LimitReached if a search was stopped by the limit on time or steps, since a mark may not
/// rest on how far it happened to get.
void requireFinished(Limit limit);
inline void requireFinished(const Finding& found) {
  requireFinished(found.limit());
}

}  // namespace paratab
