#pragma once

#include "calculus/kernel/kernel.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// Whether a search has shown that no tableau is smaller than the one that it gives.
enum class Minimality : std::uint8_t { notAsked, proved, notProved };

/// What a search says about its own work. The kernel does not see it, and no verdict rests on it.
struct SearchReport {
  std::optional<RuleSet> rules{};  ///< The tableau's calculus; absent if no tableau was asked for.
  Limit limit = Limit::none;       ///< The limit that stopped the search, if one did.
  Minimality minimality = Minimality::notAsked;
};

/// A verdict without evidence: a solver's word that the problem is valid, or no verdict at all.
struct Unproved {
  bool isValid = false;
  std::optional<RuleSet> rules;  ///< The calculus of the tableau that was asked for.
  Limit limit = Limit::none;
};

/// What paratab has to say about a problem, and all that a writer accepts. Any tableau or model in
/// it has passed the kernel.
class Finding {
 public:
  explicit Finding(Checked<Result> checked, const SearchReport& report = {})
      : content_(std::move(checked)), report_(report) {}
  Finding(const Logic& logic, SharedProblem problem, const Unproved& verdict);

  [[nodiscard]] const Logic& logic() const;
  [[nodiscard]] const SharedProblem& sharedProblem() const;
  [[nodiscard]] const Problem& problem() const { return *sharedProblem(); }
  [[nodiscard]] const Result& result() const;
  [[nodiscard]] Verdict verdict() const { return result().verdict; }
  [[nodiscard]] Basis basis() const;
  [[nodiscard]] const SearchReport& report() const { return report_; }
  [[nodiscard]] std::optional<RuleSet> rules() const { return report_.rules; }
  [[nodiscard]] Limit limit() const { return report_.limit; }
  [[nodiscard]] Minimality minimality() const { return report_.minimality; }
  /// Whether the verdict comes from the kernel, and is not `unknown`.
  [[nodiscard]] bool hasEvidence() const {
    return basis() == Basis::kernel || basis() == Basis::promise;
  }
  /// Whether the verdict is `unknown` because the rows that refute the problem may not extend.
  [[nodiscard]] bool rowsMayNotExtend() const {
    return verdict() == Verdict::unknown && !result().models.empty();
  }
  /// Why the result is not all that was asked for.
  [[nodiscard]] Limit shortfall() const {
    return limit() == Limit::none && rowsMayNotExtend() ? Limit::extension : limit();
  }

  /// This finding, as the answer to someone who asked that every verdict be checked.
  [[nodiscard]] Finding asCertified() && {
    isCertified_ = basis() == Basis::kernel;
    return std::move(*this);
  }
  [[nodiscard]] bool isCertified() const { return isCertified_; }

  /// The certified verdict alone, or none if there is no evidence.
  [[nodiscard]] Finding asVerdict() const;
  /// What is left when there is no time for the rest: the verdict and the first model.
  [[nodiscard]] Finding cutShort() const;

 private:
  struct Bare {
    const Logic* logic;
    SharedProblem problem;
    Result result;
  };

  [[nodiscard]] bool isChecked() const { return content_.index() == 0; }

  std::variant<Checked<Result>, Bare> content_;
  SearchReport report_;
  bool isCertified_ = false;
};

/// Has a search's own result checked, and cuts it short if there is no time to check it all. Throws
/// InternalError if it is rejected.
Finding findingOf(const Logic& logic, const SharedProblem& problem, Result result,
                  const SearchReport& report = {});

/// The number of connectives in each formula, up to a large bound.
std::vector<std::uint64_t> complexities(const Formulas& formulas);

/// All the formulas, sorted by their number of connectives, so the atoms come first.
std::vector<FormulaId> byComplexity(const Formulas& formulas);

/// The row-branching truth table, with its columns in the paper's order.
Checked<TruthTable> truthTable(const Logic& logic, const SharedProblem& problem,
                               std::size_t maxRows);

}  // namespace paratab
