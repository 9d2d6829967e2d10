#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>

#include "calculus/notation/atom_names.hpp"
#include "calculus/proof/problem.hpp"
#include "calculus/semantics/logic.hpp"
#include "calculus/syntax/problems/formula_grammar.hpp"

namespace paratab {

/// Builds the formulas that the grammar reads, with abbreviations expanded.
class FormulaBuilder : public FormulaSink {
 public:
  /// What becomes of a text that has several meanings.
  enum class Doubts : std::uint8_t { passedOver, noted, refused };

  /// For the lines of an answer, which are read in the light of their problem.
  FormulaBuilder(const Logic& logic, Problem& problem)
      : FormulaBuilder(logic, problem, Doubts::passedOver, &problem) {}
  /// A word such as `true` is a constant if `asked` has that constant and no such atom.
  FormulaBuilder(const Logic& logic, Problem& problem, Doubts doubts, const Problem* asked)
      : logic_(&logic), problem_(&problem), doubts_(doubts), asked_(asked) {}

  FormulaId atom(const std::string& name) override;
  FormulaId quotedAtom(const std::string& name) override;
  FormulaId apply(Op op, std::span<const FormulaId> arguments) override;
  FormulaId raise(FormulaId base, const IndexSum& exponent, bool tower) override;
  [[nodiscard]] bool isIndex(char letter) const override { return letter == 'n'; }
  IndexSum index(char letter) override;
  WritingId written(FormulaId id, const Writing& writing) override;
  void note(const Message& remark) override { problem_->note(remark); }
  void doubt(const Message& mend) override;
  [[nodiscard]] bool isLogicName(std::string_view script) const override;

  [[nodiscard]] bool hasAtom(std::string_view name) const override {
    return problem_->formulas.findAtom(name) != kNoFormula;
  }
  /// Lets `name` stand for a formula, as the legend of a printed proof does.
  void define(const std::string& name, FormulaId formula) { defined_[name] = formula; }

  /// Whether it has read `A^0` and no other power, so that the zero may stand for da Costa's `A°`.
  [[nodiscard]] bool hasLonePowerZero() const {
    return readPowerZero_ && !problem_->formulas.writings().hasExponent();
  }

  using OtherMeanings = std::map<std::string, OtherMeaning, std::less<>>;
  /// The names read so far that may mean something else, and that no quotes declare to be atoms.
  [[nodiscard]] OtherMeanings otherMeanings(bool goesBothWays) const;
  /// From now on, each of these names is read as its constant if it has one, and otherwise raises a
  /// doubt.
  void heed(OtherMeanings meanings) { otherMeanings_ = std::move(meanings); }

 private:
  /// Many books write `∼` for their only negation.
  [[nodiscard]] Op meantBy(Op op) const {
    return op == kStrongNot && !logic_->signature.has(op) ? kNot : op;
  }
  void refuseTwoUsesOfN() const;

  const Logic* logic_;
  Problem* problem_;
  Doubts doubts_;
  const Problem* asked_;
  std::set<FormulaId> quoted_;
  OtherMeanings otherMeanings_;
  std::map<std::string, FormulaId, std::less<>> defined_;
  bool readExponentN_ = false;
  bool readPowerZero_ = false;
};

}  // namespace paratab
