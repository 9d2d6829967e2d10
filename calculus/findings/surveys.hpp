// Findings that take several searches: across logics, or across assumptions.
#pragma once

#include "calculus/findings/finding.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {

constexpr int kLargestN = 1000;

/// In which C_n a problem holds.
struct Levels {
  /// The countermodel in the first logic in which the problem fails. If there is none, this has
  /// only the problem as C1 reads it.
  Finding shown;
  int validUpTo = 0;  ///< It holds in C1 up to this.
  bool validInAll = false;
  int checkedUpTo = 0;
  bool classical = false;
  bool dependsOnN = false;
  std::vector<Verdict> verdicts{};  ///< For each n from 1, if the problem depends on n.
  Limit limit = Limit::none;
  bool isCertified = false;  ///< The kernel has checked each verdict that this rests on.

  [[nodiscard]] bool hasCountermodel() const { return shown.verdict() == Verdict::invalid; }
};

/// The verdict in each of several logics. At least one of them has read the problem.
struct Comparison {
  struct Entry {
    const Logic* logic = nullptr;
    std::optional<Finding> finding;
    std::optional<InputError> refusal;  ///< Why the logic cannot read the problem, if it cannot.
  };

  std::vector<Entry> rows;  ///< One for each logic.
};

/// Laws by logics. All its comparisons have the same logics.
struct Grid {
  struct Law {
    Comparison comparison;
    /// The law as C_n reads it for kGeneralN, if its readings differ with n.
    std::optional<Finding> general{};
  };
  std::vector<Law> laws;
  bool showsModels = false;
};

/// What must be assumed consistent for a problem to hold. That a set is enough is the solver's
/// word, unless `finding` is certified; that none of its members can go rests on countermodels
/// which the kernel has checked.
struct Recovery {
  using Sets = std::vector<std::vector<FormulaId>>;

  /// The problem as it is or, if no set is enough, a countermodel in which every subformula is
  /// consistent.
  Finding finding;
  Sets assumptions{};    ///< Minimal sets of subformulas, the smaller first.
  Sets premises{};       ///< If it holds as it is: minimal sets of its premises.
  bool hasMore = false;  ///< There are more sets than were asked for.
  Limit limit = Limit::none;
};

}  // namespace paratab
