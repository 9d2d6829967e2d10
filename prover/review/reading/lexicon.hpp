#pragma once

#include <map>

#include "calculus/syntax/problems/formula_builder.hpp"
#include "calculus/syntax/problems/label_grammar.hpp"
#include "calculus/syntax/proofs/text_rows.hpp"

namespace paratab {

/// Reads the atoms and values of an answer in the light of its exercise: `P` is `p`, `pvq` is
/// `p v q` and `V` is T, wherever the exercise has no other use for them. Nothing here throws for
/// a text that it cannot read.
class Lexicon {
 public:
  /// The problem gains the formulas that are read. Without any yet, each letter is an atom of it.
  Lexicon(const Logic& logic, Problem& problem);

  [[nodiscard]] const Logic& logic() const { return *logic_; }
  [[nodiscard]] const Formulas& formulas() const { return problem_->formulas; }

  /// The row without look-alikes, tabs and Markdown, and with its atoms as the problem spells them.
  [[nodiscard]] std::string tidied(std::string_view row) const;

  /// Where an answer has `b` for the value that is both, and no capital `T`, its `t` is plain
  /// truth.
  /// Where it has capitals and no `t`, its `v` is `t`, as its `V` is T.
  void learnLetters(const std::vector<TextRow>& rows);

  /// A value or a set of them, by its own name or by a usual one such as `1` or `true`.
  [[nodiscard]] std::optional<LabelWord> labelAt(std::string_view text) const;
  /// The value that is all of the text.
  [[nodiscard]] std::optional<Value> valueOf(std::string_view text) const;

  struct Found {
    FormulaId id;
    std::size_t length;
  };
  /// The longest formula at the start of the text.
  std::optional<Found> formulaAt(std::string_view text);
  /// The formula that is all of the text.
  std::optional<FormulaId> formulaOf(std::string_view text);
  /// The length of the exponent at the start of the text, or 0.
  std::size_t exponentLength(std::string_view text);
  /// Takes in a row `let NAME = formula`. False if it is no such row, or NAME is an atom.
  bool takesDefinition(std::string_view row);
  /// The formula itself, in a logic without negation.
  FormulaId negationOf(FormulaId formula) {
    return logic_->signature.isPrimitive(kNot) ? problem_->formulas.make(kNot, formula) : formula;
  }
  /// Stands in for a formula that could not be read.
  FormulaId placeholder() { return problem_->formulas.atom("?"); }

  enum class Atoms : std::uint8_t {
    known,    ///< All are the problem's.
    letters,  ///< The others are letters, as a slip of the finger gives.
    words,
  };
  Atoms atomsOf(FormulaId formula);
  [[nodiscard]] bool isAtom(std::string_view name) const { return atoms_.contains(name); }
  [[nodiscard]] bool hasAtoms() const { return !atoms_.empty(); }

 private:
  [[nodiscard]] std::string respelled(const std::string& word) const;
  [[nodiscard]] std::optional<ValueSet> usualValue(const std::string& word) const;

  const Logic* logic_;
  Problem* problem_;
  FormulaBuilder builder_;
  bool isSmallTTrue_ = false;
  bool isSmallVBoth_ = false;
  std::map<std::string, std::string, std::less<>> atoms_;  ///< From any case to the problem's.
  std::vector<Atoms> kinds_;                               ///< For each formula so far.
};

}  // namespace paratab
