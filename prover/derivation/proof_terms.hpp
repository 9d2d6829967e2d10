#pragma once

#include <map>
#include <unordered_map>

#include "calculus/proof/derivation.hpp"
#include "calculus/rules/steps/axiom_roles.hpp"

namespace paratab {

using TermId = std::uint32_t;
constexpr TermId kNoTerm = std::numeric_limits<TermId>::max();

/// What the parts of a derivation share: the axioms, and the formulas, to which they add.
struct HilbertSetting {
  HilbertSetting(const Logic& of, Formulas start)
      : logic(&of), axioms(of), formulas(std::move(start)) {}

  const Logic* logic;
  AxiomRoles axioms;
  Formulas formulas;
};

/// Derivations as terms, before they are put in any order.
///
/// A term is stored after its parts. There is one for each formula and set of open hypotheses, and
/// one with none stands for all of its formula: so nothing is ever derived twice.
class ProofTerms {
 public:
  struct Node {
    DerivedLine::Rule rule;
    FormulaId formula;
    /// For modus ponens, the minor and the major. For deduction, the body. For cases, the
    /// disjunction and the two bodies.
    std::array<TermId, 3> parts{kNoTerm, kNoTerm, kNoTerm};
    std::size_t axiom = 0;
  };

  /// Throws LimitReached past `mostTerms`.
  ProofTerms(HilbertSetting& setting, std::size_t mostTerms)
      : setting_(&setting), mostTerms_(mostTerms) {}

  [[nodiscard]] HilbertSetting& setting() const { return *setting_; }
  [[nodiscard]] TermId size() const { return static_cast<TermId>(nodes_.size()); }
  const Node& operator[](TermId term) const { return nodes_[term]; }
  [[nodiscard]] FormulaId formulaOf(TermId term) const { return nodes_[term].formula; }
  /// The hypotheses that the term rests on, sorted.
  [[nodiscard]] const std::vector<FormulaId>& open(TermId term) const { return *open_[term]; }
  [[nodiscard]] bool restsOn(TermId term, FormulaId hypothesis) const;
  /// Marks the term and those below it.
  [[nodiscard]] std::vector<bool> partsOf(TermId term) const;

  TermId premise(FormulaId formula);
  TermId hypothesis(FormulaId formula);
  TermId modusPonens(TermId minor, TermId major);
  /// By an instance of the axiom with these antecedents, and modus ponens for each.
  TermId by(std::size_t axiom, const std::vector<TermId>& antecedents, FormulaId conclusion);
  TermId by(AxiomRole role, const std::vector<TermId>& antecedents, FormulaId conclusion) {
    return by(*setting_->axioms.axiomFor(role), antecedents, conclusion);
  }
  /// The implication from the hypothesis to the body's formula.
  TermId discharge(FormulaId hypothesis, TermId body);
  /// Each body may rest on its disjunct. If one does not, it is the result.
  TermId cases(TermId disjunction, TermId left, TermId right);

 private:
  using Set = std::vector<FormulaId>;

  TermId intern(Node node, Set open);
  [[nodiscard]] Set openWithout(TermId term, FormulaId hypothesis) const;

  HilbertSetting* setting_;
  std::size_t mostTerms_;
  std::vector<Node> nodes_;
  std::vector<const Set*> open_;
  /// For each set of open hypotheses, the terms by their formulas.
  std::map<Set, std::unordered_map<FormulaId, TermId>> known_;
};

}  // namespace paratab
