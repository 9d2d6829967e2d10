#pragma once

#include "prover/review/derivations/step_judge.hpp"
#include "prover/review/judging/mistake.hpp"
#include "prover/review/reading/dialect.hpp"

namespace paratab {

/// A typed derivation with its problem. `check` has it judged, and `grade` also mended.
class TypedWork {
 public:
  struct Flaw {
    enum class Kind : std::uint8_t { misjustified, wrong, undischarged, unfinished };
    Kind kind;
    std::size_t step = 0;
    StepJudge::Way way{DerivedLine::Rule::hypothesis};  ///< By which a misjustified line follows.
  };
  struct Judgement {
    StepJudge judge;
    std::vector<Flaw> flaws{};
  };

  /// A problem without a conclusion is taken from the lines: their premises, and the last of them.
  TypedWork(const Logic& logic, Problem problem, const std::vector<TextRow>& rows);
  TypedWork(const TypedWork&) = delete;
  TypedWork(TypedWork&&) = delete;
  TypedWork& operator=(const TypedWork&) = delete;
  TypedWork& operator=(TypedWork&&) = delete;
  ~TypedWork() = default;

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const TypedDerivation& typed() const { return typed_; }
  [[nodiscard]] bool isAllRead() const;

  [[nodiscard]] Judgement judge() const { return judge(typed_.steps); }
  /// The mistake in words. `isBrief` saves the search for a near axiom.
  Mistake mistakeOf(const Flaw& flaw, bool isBrief);
  /// Whether a line follows in the logic, by any argument, from the lines that it cites; or from
  /// all above it, if it cites none.
  [[nodiscard]] bool isEntailed(std::size_t step) const;
  /// The other disjunct, if the hypothesis is one case of a line and no line is the other.
  [[nodiscard]] std::optional<FormulaId> missingCaseFor(FormulaId hypothesis) const;
  /// The first line that keeps a right derivation from being pure.
  [[nodiscard]] Mistake impurityOf(const Judgement& judgement) const;
  /// The lines that the conclusion rests on, as the checker accepts them. Nothing if one of those
  /// has a flaw other than its justification, or is not pure where it must be.
  [[nodiscard]] std::shared_ptr<const Checked<Derivation>> checked(const Judgement& judgement,
                                                                   bool isPure) const;

  /// Makes each mend that leaves fewer flaws, up to `most`: a retyped, added or dropped line.
  std::vector<Mistake> mendSlips(std::size_t most);
  /// Whether a line is the student's own step: no premise, hypothesis or conclusion, and not added.
  [[nodiscard]] bool isOwnStep(const StepJudge::Reading& reading) const;

 private:
  using Steps = std::vector<TypedStep>;
  struct Mended {
    Steps steps;
    Mistake slip;
  };

  void takeProblemFromLines();
  void addWhatSentencesImply();
  void passOverFirstAttempts();
  /// For each line, whether a later one could discharge it.
  [[nodiscard]] std::vector<bool> dischargeable(const Steps& steps) const;
  [[nodiscard]] Judgement judge(const Steps& steps) const;
  [[nodiscard]] std::string quote(FormulaId formula) const;
  std::vector<FormulaId> missingLinesFor(const StepJudge& above, FormulaId formula);
  [[nodiscard]] StepJudge judgeAbove(std::size_t step) const;
  /// Adds a mend that is told at this line, and gives its lines to be changed.
  Steps& propose(std::size_t step, const std::string& words, std::vector<Mended>& mends) const;
  /// A line's justification, once a missing line has been added above it.
  [[nodiscard]] TypedReason reasonWith(FormulaId added, const StepJudge& judge,
                                       std::size_t step) const;
  void proposeRetypings(std::size_t step, std::vector<Mended>& mends);
  std::vector<Mended> mendsFor(const Judgement& judgement, const Flaw& flaw);

  const Logic* logic_;
  Problem problem_;
  AxiomShapes axioms_;
  Lexicon lexicon_;
  Dialect dialect_;
  TypedDerivation typed_;
  FormulaId typedFormulas_ = 0;  ///< The later ones were only tried as mends.
};

}  // namespace paratab
