#include "prover/derivation/proof_terms.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

using Rule = DerivedLine::Rule;

std::vector<FormulaId> unionOf(std::vector<FormulaId> first, const std::vector<FormulaId>& second) {
  append(first, second);
  sortUnique(first);
  return first;
}

/// The first axiom of which the formula is an instance.
std::optional<std::size_t> axiomWithInstance(const Logic& logic, const Formulas& formulas,
                                             FormulaId formula) {
  for (std::size_t axiom = 0; axiom < logic.axioms.size(); ++axiom) {
    if (!logic.axioms[axiom].schema.match(formulas, formula).empty()) return axiom;
  }
  return std::nullopt;
}

}  // namespace

bool ProofTerms::restsOn(TermId term, FormulaId hypothesis) const {
  return std::binary_search(open(term).begin(), open(term).end(), hypothesis);
}

std::vector<bool> ProofTerms::partsOf(TermId term) const {
  std::vector<bool> marked(term + 1);
  marked[term] = true;
  for (TermId id = term + 1; id-- > 0;) {
    for (const TermId part : nodes_[id].parts) {
      if (marked[id] && part != kNoTerm) marked[part] = true;
    }
  }
  return marked;
}

ProofTerms::Set ProofTerms::openWithout(TermId term, FormulaId hypothesis) const {
  Set rest = open(term);
  std::erase(rest, hypothesis);
  return rest;
}

TermId ProofTerms::intern(Node node, Set open) {
  tick(1 + open.size());
  auto& closed = known_[{}];
  if (const auto found = closed.find(node.formula); found != closed.end()) return found->second;
  if (node.rule != Rule::axiom && node.rule != Rule::premise) {
    if (const auto axiom = axiomWithInstance(*setting_->logic, setting_->formulas, node.formula)) {
      node = {.rule = Rule::axiom, .formula = node.formula, .axiom = *axiom};
      open.clear();
    }
  }
  const auto alike = known_.try_emplace(std::move(open)).first;
  const auto [entry, isNew] = alike->second.try_emplace(node.formula, size());
  if (isNew) {
    nodes_.push_back(node);
    open_.push_back(&alike->first);
    if (nodes_.size() > mostTerms_) throw LimitReached(Limit::lines);
  }
  return entry->second;
}

TermId ProofTerms::premise(FormulaId formula) {
  return intern({Rule::premise, formula}, {});
}

TermId ProofTerms::hypothesis(FormulaId formula) {
  return intern({Rule::hypothesis, formula}, {formula});
}

TermId ProofTerms::modusPonens(TermId minor, TermId major) {
  const FormulaId consequent = setting_->formulas.argument(formulaOf(major), 1);
  return intern({Rule::modusPonens, consequent, {minor, major, kNoTerm}},
                unionOf(open(minor), open(major)));
}

TermId ProofTerms::by(std::size_t axiom, const std::vector<TermId>& antecedents,
                      FormulaId conclusion) {
  for (auto antecedent = antecedents.rbegin(); antecedent != antecedents.rend(); ++antecedent) {
    conclusion = setting_->formulas.make(kImp, formulaOf(*antecedent), conclusion);
  }
  TermId term = intern({.rule = Rule::axiom, .formula = conclusion, .axiom = axiom}, {});
  for (const TermId antecedent : antecedents) term = modusPonens(antecedent, term);
  return term;
}

TermId ProofTerms::discharge(FormulaId hypothesis, TermId body) {
  const FormulaId implication = setting_->formulas.make(kImp, hypothesis, formulaOf(body));
  if (!restsOn(body, hypothesis)) return by(AxiomRole::weakening, {body}, implication);
  // If the body only applies this very implication, that term is found here.
  return intern({Rule::deduction, implication, {body, kNoTerm, kNoTerm}},
                openWithout(body, hypothesis));
}

TermId ProofTerms::cases(TermId disjunction, TermId left, TermId right) {
  const FormulaId first = setting_->formulas.argument(formulaOf(disjunction), 0);
  const FormulaId second = setting_->formulas.argument(formulaOf(disjunction), 1);
  if (!restsOn(left, first)) return left;
  if (!restsOn(right, second)) return right;
  return intern(
      {Rule::cases, formulaOf(left), {disjunction, left, right}},
      unionOf(unionOf(openWithout(left, first), openWithout(right, second)), open(disjunction)));
}

}  // namespace paratab
