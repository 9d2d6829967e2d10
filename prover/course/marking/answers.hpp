#pragma once

// The kinds of answer that paratab marks. Each has a source file of its own.

#include <map>
#include <optional>
#include <vector>

#include "calculus/syntax/proofs/text_rows.hpp"
#include "prover/course/setting/assignment.hpp"
#include "prover/review/judging/mistake.hpp"
#include "prover/review/judging/review.hpp"

namespace paratab {

/// A right answer builds few new formulas, so a wrong one may not fill the memory with them.
constexpr std::size_t kMostFormulasInAnswer = 20'000;

// Each may throw LimitReached. All but the first judge the work, and not a verdict beside it.
Assessment assessVerdict(const Exercise& exercise, const std::vector<TextRow>& answer);
Assessment assessTable(const Exercise& exercise, const std::vector<TextRow>& answer);
Assessment assessCountermodel(const Exercise& exercise, const std::vector<TextRow>& answer);
Assessment assessDerivation(const Exercise& exercise, const std::vector<TextRow>& answer);

class TableauAssessor {
 public:
  /// Progress takes a search for each unfinished branch, so it is measured only on request.
  Assessment assess(const Exercise& exercise, const std::vector<TextRow>& answer,
                    bool withProgress);

 private:
  /// The formulas of the lines that the prover still needs; nothing if the branch leads the wrong
  /// way.
  using Completion = std::optional<std::vector<FormulaId>>;

  double progressOf(const Exercise& exercise, const Review& review,
                    const std::vector<Mistake>& mends);
  Completion completionOf(const Exercise& exercise, const Review& review, RuleSet rules,
                          Claims claims);

  std::map<std::tuple<const Problem*, RuleSet, Claims>, Completion> completions_;
};

/// For an answer with no work in it. If it is more than a verdict, it may be an argument in words.
Assessment withoutWork(const std::vector<TextRow>& answer, std::string kind, std::string message);

}  // namespace paratab
