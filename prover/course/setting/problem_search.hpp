#pragma once

#include <set>

#include "prover/course/setting/assignment.hpp"
#include "prover/course/setting/problem_shape.hpp"
#include "prover/course/setting/world_filter.hpp"

namespace paratab {

/// What a problem must be like to be set.
struct Wanted {
  Exercise::Kind kind;
  Verdict verdict;
  /// The bounds on the lines of the shortest proof, or of paratab's open tableau or derivation.
  std::size_t leastLines;
  std::size_t mostLines;
  bool isClassicallyValid = false;
  /// It has no `p & p`, and each premise makes a difference.
  bool isTidy = true;
  bool isPure = false;       ///< The lines are those of a pure derivation.
  bool needsWorlds = false;  ///< It passes the WorldFilter.
};

/// Judges the problems that are drawn, and takes none twice.
class ProblemSearch {
 public:
  ProblemSearch(const Logic& logic, RuleSet rules);

  /// Takes the problem, if it is as wanted and was not taken before.
  bool take(const ProblemShape& shape, const Wanted& wanted);
  /// The lines of the problem that was last offered, if its only fault was to have too few; else 0.
  [[nodiscard]] std::size_t tooFewLines() const { return tooFewLines_; }
  /// What an instructor's own problem is like, with `mostLines` 0 if it is too hard to measure.
  Wanted likenessOf(const ProblemShape& shape, const Exercise& exercise);
  /// Whether an invalid problem of this logic can hold classically.
  [[nodiscard]] bool isNonClassical() const { return logic_->matrix.all.size() > 2; }

 private:
  [[nodiscard]] bool holdsClassically(const ProblemShape& shape, bool isTidy) const;
  [[nodiscard]] bool needsWorlds(const Problem& problem, Verdict verdict) const;
  [[nodiscard]] bool hasFittingTable(const Problem& problem) const;
  /// The number of lines of the solution, or nothing if it has more than `most`.
  std::optional<std::size_t> linesFor(Problem& problem, const Wanted& wanted,
                                      std::size_t most) const;

  const Logic* logic_;
  RuleSet rules_;
  Logic classical_;
  std::optional<WorldFilter> worlds_;  ///< Only in a logic with worlds.
  std::set<std::string> taken_;
  std::size_t tooFewLines_ = 0;
  std::map<std::string, std::optional<std::size_t>> lines_;  ///< Of the problems measured so far.
};

/// As many names for atoms as any problem that is varied can need: p, q, r and so on.
std::vector<std::string> atomNames(std::string_view letters = "pqrsuwabcd");

}  // namespace paratab
