#pragma once

#include <map>

#include "calculus/hilbert/axiom_shapes.hpp"
#include "calculus/proof/problem.hpp"
#include "prover/review/derivations/typed_derivation.hpp"

namespace paratab {

/// Takes typed lines one by one, and works out why each follows.
///
/// People leave out justifications and draw no boxes, so it is not always plain which hypotheses a
/// line rests on. A line therefore has a "reading" for each least set of them that could be meant.
/// A wrong line is read as a hypothesis that nothing can discharge.
class StepJudge {
 public:
  /// A rule that gives a line, with the formulas that it starts from.
  struct Way {
    DerivedLine::Rule rule;
    std::size_t axiom = 0;
    std::vector<FormulaId> from{};
  };
  struct Reading {
    DerivedLine line;             ///< It cites readings.
    std::size_t step;             ///< The position of the typed line.
    std::set<std::size_t> wrong;  ///< The wrong lines that it rests on.
    std::set<FormulaId> assumed;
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

  StepJudge(const Logic& logic, const AxiomShapes& axioms, const Problem& problem)
      : logic_(&logic), axioms_(&axioms), problem_(&problem) {}

  Outcome take(const TypedStep& step, bool mayBeHypothesis);
  /// Whether the formula could be the next line, other than as a hypothesis.
  [[nodiscard]] bool follows(FormulaId formula) const { return !waysTo(formula, known_).empty(); }
  [[nodiscard]] bool followsAsTyped(const TypedStep& step) const {
    return !waysAsTyped(step).empty();
  }
  /// The formulas from which it follows in the plainest way.
  [[nodiscard]] std::vector<FormulaId> sourcesOf(FormulaId formula) const;

  /// The formulas of the lines so far, each once.
  [[nodiscard]] const std::vector<FormulaId>& known() const { return known_; }
  [[nodiscard]] bool isDischarged(FormulaId formula) const { return discharged_.contains(formula); }
  /// Whether some line may have come from this formula.
  [[nodiscard]] bool isUsed(FormulaId formula) const { return used_.contains(formula); }
  /// The reading of the conclusion that rests on the least; null if no line has it.
  [[nodiscard]] const Reading* best() const;
  /// That reading, after all that it cites.
  [[nodiscard]] std::vector<const Reading*> linesOfBest() const;
  [[nodiscard]] Derivation derivation() const;

 private:
  using Readings = std::vector<LineId>;

  [[nodiscard]] bool knows(FormulaId formula) const { return byFormula_.contains(formula); }
  void addAxiomWays(std::size_t axiom, std::size_t count, const Binding& binding,
                    const std::vector<FormulaId>& pool, std::vector<FormulaId>& from,
                    std::vector<Way>& ways) const;
  /// The ways from formulas of the pool; a hypothesis or a case need not be in it.
  [[nodiscard]] std::vector<Way> waysTo(FormulaId formula,
                                        const std::vector<FormulaId>& pool) const;
  /// The ways by modus ponens several times over, with only the cited lines.
  [[nodiscard]] std::vector<Way> chainsTo(FormulaId formula,
                                          const std::vector<FormulaId>& cited) const;
  [[nodiscard]] bool agrees(const TypedStep& step, const Way& way) const;
  [[nodiscard]] std::vector<Way> waysAsTyped(const TypedStep& step) const;
  /// Whether the formula holds outside all the boxes that have been closed by name.
  [[nodiscard]] bool isInReach(FormulaId formula) const;
  [[nodiscard]] std::vector<Way> waysInReach(FormulaId formula) const;
  [[nodiscard]] Readings readingsOf(FormulaId formula, const TypedStep* citing) const;
  LineId hypothesis(FormulaId formula);
  LineId derived(DerivedLine line);
  void keep(Readings& readings, LineId reading) const;
  Readings sideOf(FormulaId disjunct, FormulaId formula, const TypedStep* citing);
  void readCases(const Way& way, FormulaId formula, const TypedStep* citing, Readings& found);
  void read(const Way& way, FormulaId formula, const TypedStep* citing, Readings& found);
  Outcome readStep(const TypedStep& step, bool mayBeHypothesis, Readings& found);

  const Logic* logic_;
  const AxiomShapes* axioms_;
  const Problem* problem_;
  std::size_t steps_ = 0;
  std::vector<Reading> readings_;
  std::vector<FormulaId> known_;
  std::map<FormulaId, Readings> byFormula_;
  std::map<std::size_t, std::pair<FormulaId, Readings>> byNumber_;
  std::map<FormulaId, LineId> hypotheses_;
  std::set<FormulaId> discharged_;
  std::set<FormulaId> closed_;  ///< Discharged by a justification, and not assumed again since.
  std::set<FormulaId> used_;
};

}  // namespace paratab
