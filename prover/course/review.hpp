#pragma once

#include <string>
#include <vector>

#include "calculus/check/checker.hpp"
#include "calculus/syntax/json_proof.hpp"
#include "calculus/typed/typed_tableau.hpp"

namespace paratab {

struct Mistake {
  std::string kind;
  std::size_t line = 0;  ///< The tableau's number for the line, or 0.
  std::size_t row = 0;   ///< The line of the file, or 0.
  std::string message;

  /// Such as `line 4: ...`.
  [[nodiscard]] std::string text() const;
};
Mistake unreadable(const InputError& error);

/// What the checker made of someone's proof. `check`, `grade` and the web page all use this.
struct Review {
  const Logic* logic = nullptr;
  RuleSet rules = RuleSet::derived;
  Problem problem;
  Verdict verdict = Verdict::unknown;  ///< What the work shows, if it has no mistake.
  std::vector<Mistake> mistakes;
  std::vector<InputError> errors;  ///< Rows that could not be read; each is also a mistake.

  TypedTableau typed;  ///< Empty for JSON.
  Tableau tableau;     ///< With its steps and justifications.
  std::vector<Fault> faults;

  [[nodiscard]] bool accepted() const { return mistakes.empty(); }
};

/// Reviews a typed tableau, with any countermodels below it. `asked` is the problem that it must
/// start from; without one, the record's heading or else its first lines say what it is.
Review reviewText(const Logic& logic, RuleSet rules, const Problem* asked, const TextRecord& record,
                  Deadline& deadline);
Review reviewJson(StoredResult stored, const Problem* asked);

/// Reads rows such as `p = t`, and adds those that it cannot read to `errors`.
std::vector<SignedFormula> readValues(RowReader& reader, const std::vector<TextRow>& rows,
                                      std::vector<InputError>& errors);

/// How far values on some formulas go toward refuting a problem.
struct ModelReview {
  std::vector<Mistake> mistakes;
  double progress = 0;  ///< The share of the demands that they settle, if they can settle all.
  bool onlyRestates = false;  ///< They are right, but value no atom.
};
/// Values are a countermodel if some valuation agrees with them and every such one refutes.
ModelReview reviewValues(const Logic& logic, const Problem& problem,
                         const std::vector<SignedFormula>& values, Deadline& deadline);

/// A next step for an unfinished tableau: where to look, but not what to write.
std::string hintFor(const Review& review, Deadline& deadline);

/// The claims from the root down to a line.
std::vector<SignedFormula> claimsDownTo(const Tableau& tableau, LineId line);

}  // namespace paratab
