#pragma once

#include <map>

#include "prover/answers/derivation/derivation_reader.hpp"
#include "prover/answers/derivation/ways.hpp"

namespace paratab {

/// Takes typed lines one by one, and works out why each follows.
///
/// People leave out justifications and draw no boxes, so it is not always plain which hypotheses a
/// line rests on. A line therefore has a "reading" for each least set of them that could be meant.
/// A wrong line is read as a hypothesis that nothing can discharge.
class StepJudge {
 public:
  struct LineReading {
    DerivedLine line;             ///< Its citations are positions of readings.
    std::size_t step;             ///< The position of the typed line.
    std::set<std::size_t> wrong;  ///< The wrong lines that it rests on.
    std::set<FormulaId> assumed;
    std::shared_ptr<const Way> byTheorem{};  ///< Where one stands in the place of the axiom.
  };
  struct Outcome {
    enum class Kind : std::uint8_t {
      right,
      misjustified,  ///< It follows, but by `way` and not as it says.
      assumed,       ///< It does not follow, and does not call itself a hypothesis, but may be one.
      wrong,
    };
    Kind kind;
    Way way{DerivedLine::Rule::hypothesis};
  };

  explicit StepJudge(const Means& means) : means_(means), finder_(means) {}

  Outcome take(const TypedStep& step, bool mayBeHypothesis);
  /// Whether the formula could be the next line, other than as a hypothesis.
  [[nodiscard]] bool follows(FormulaId formula) const { return !waysTo(formula, nullptr).empty(); }
  [[nodiscard]] bool followsAsTyped(const TypedStep& step) const {
    return !waysAsTyped(step).empty();
  }
  /// The formulas from which it follows in the plainest way.
  [[nodiscard]] std::vector<FormulaId> sourcesOf(FormulaId formula) const;

  /// The formulas of the lines so far, each once.
  [[nodiscard]] const std::vector<FormulaId>& known() const { return finder_.known(); }
  [[nodiscard]] bool knows(FormulaId formula) const { return finder_.knows(formula); }
  [[nodiscard]] bool isDischarged(FormulaId formula) const { return discharged_.contains(formula); }
  /// Whether a line has it that rests on no hypothesis and no wrong line.
  [[nodiscard]] bool restsOnNothing(FormulaId formula) const;
  /// Whether some line may have come from this formula.
  [[nodiscard]] bool isUsed(FormulaId formula) const { return used_.contains(formula); }
  /// The reading of the conclusion that rests on the least; null if no line has it.
  [[nodiscard]] const LineReading* best() const;
  /// The best reading of the conclusion, preceded by all the readings that it rests on.
  [[nodiscard]] std::vector<const LineReading*> linesOfBest() const;
  /// The lines of `linesOfBest` for the kernel. Each cited theorem is written out, which adds to
  /// `formulas`.
  [[nodiscard]] Derivation derivation(Formulas& formulas) const;
  /// Whether some reading had to be given up, so that a right line may have been found wrong.
  [[nodiscard]] bool isCutShort() const { return isCutShort_ || finder_.isCutShort(); }

 private:
  using Readings = std::vector<LineId>;

  /// The ways from formulas of the pool, or from any line. A hypothesis or a case need not be in
  /// it.
  [[nodiscard]] std::vector<Way> waysTo(FormulaId formula, const WayFinder::Pool* pool) const;
  [[nodiscard]] bool agrees(const TypedStep& step, const Way& way) const;
  [[nodiscard]] std::vector<Way> waysAsTyped(const TypedStep& step) const;
  /// Whether the formula holds outside all the boxes that have been closed by name.
  [[nodiscard]] bool isInReach(FormulaId formula) const;
  [[nodiscard]] std::vector<Way> waysInReach(FormulaId formula) const;
  [[nodiscard]] Readings readingsOf(FormulaId formula, const TypedStep* citing) const;
  LineId hypothesis(FormulaId formula);
  LineId derived(DerivedLine line);
  void keep(Readings& readings, LineId reading);
  Readings sideOf(FormulaId disjunct, FormulaId formula, const TypedStep* citing);
  void readCases(const Way& way, FormulaId formula, const TypedStep* citing, Readings& found);
  void read(const Way& way, FormulaId formula, const TypedStep* citing, Readings& found);
  Outcome readStep(const TypedStep& step, bool mayBeHypothesis, Readings& found);

  Means means_;
  WayFinder finder_;
  bool isCutShort_ = false;
  std::size_t steps_ = 0;
  std::vector<LineReading> readings_;
  std::map<FormulaId, Readings> byFormula_;
  std::map<std::size_t, std::pair<FormulaId, Readings>> byNumber_;
  std::map<FormulaId, LineId> hypotheses_;
  std::set<FormulaId> discharged_;
  std::set<FormulaId> closed_;  ///< Discharged by a justification, and not assumed again since.
  std::set<FormulaId> used_;
};

}  // namespace paratab
