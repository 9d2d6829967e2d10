#pragma once

#include "prover/answers/derivation/step_judge.hpp"
#include "prover/answers/mistake.hpp"

namespace paratab {

/// A typed derivation with its problem. `check` has it judged, and `grade` also mended.
class TypedWork {
 public:
  using Steps = std::vector<TypedStep>;
  struct Flaw {
    enum class Kind : std::uint8_t { misjustified, wrong, undischarged, unfinished };
    Kind kind;
    std::size_t step = 0;
    Way way{DerivedLine::Rule::hypothesis};  ///< By which a misjustified line follows.
  };
  struct Judgement {
    StepJudge judge;
    std::vector<Flaw> flaws{};
  };

  /// A problem without a conclusion is taken from the lines: their premises, and the last of them.
  TypedWork(const Logic& logic, Problem problem, const TextRows& rows,
            const std::vector<Theorem>& theorems, Account& account);
  TypedWork(const TypedWork&) = delete;
  TypedWork& operator=(const TypedWork&) = delete;

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const TypedDerivation& typed() const { return typed_; }
  Steps& steps() { return typed_.steps; }
  Lexicon& lexicon() { return lexicon_; }
  [[nodiscard]] std::string quote(FormulaId formula) const;

  [[nodiscard]] Judgement judge() const { return judge(typed_.steps); }
  [[nodiscard]] Judgement judge(const Steps& steps) const;
  [[nodiscard]] StepJudge judgeAbove(std::size_t step) const;
  /// The mistake in words, after `told` others.
  Mistake mistakeOf(const Flaw& flaw, std::size_t told);
  /// Whether a line follows in the logic, by any argument, from the lines that it cites; or from
  /// all above it, if it cites none.
  [[nodiscard]] bool isEntailed(std::size_t step) const;
  /// Whether it follows from the premises and the hypotheses above it, so that it could be derived.
  [[nodiscard]] bool isTrue(std::size_t step) const;
  /// The other disjunct, if the hypothesis is one case of a line and no line is the other.
  [[nodiscard]] std::optional<FormulaId> missingCaseFor(FormulaId hypothesis) const;
  /// The first line that keeps a right derivation from being pure.
  [[nodiscard]] Mistake impurityOf(const Judgement& judgement) const;
  /// The lines that the conclusion rests on, as the checker accepts them. Nothing if one of those
  /// has a flaw other than its justification, or is not pure where it must be.
  [[nodiscard]] std::shared_ptr<const Checked<Derivation>> checked(const Judgement& judgement,
                                                                   bool isPure) const;

 private:
  [[nodiscard]] bool entail(const std::vector<FormulaId>& lines, FormulaId formula) const;
  [[nodiscard]] Judgement judge(const Steps& steps, const Means& allowed) const;
  void takeProblemFromLines();
  void addImpliedDischarges();
  void passOverFirstAttempts(Account& account);
  /// For each line, whether a later one could discharge it.
  [[nodiscard]] std::vector<bool> dischargeable(const Steps& steps) const;
  [[nodiscard]] Means means() const { return {logic_, &axioms_, &problem_, theorems_}; }

  const Logic* logic_;
  Problem problem_;
  AxiomRoles axioms_;
  Lexicon lexicon_;
  const std::vector<Theorem>* theorems_;
  TypedDerivation typed_;
};

}  // namespace paratab
