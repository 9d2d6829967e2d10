#include "calculus/rules/steps/branch.hpp"

#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {

Branch::Branch(const Logic& logic, const Formulas& formulas, const Tableau& tableau,
               const ProofSoFar* proof)
    : logic_(&logic),
      formulas_(&formulas),
      tableau_(&tableau),
      proof_(proof),
      lastAbout_(formulas.size(), kNoLine) {
  if (proof == nullptr) {
    subformulas_ = ProofSoFar::startingFrom(logic, formulas, startOf(tableau)).subformulas;
  }
}

const Claims* Branch::statementOf(LemmaNumber lemma) const {
  if (proof_ == nullptr) return nullptr;
  const auto found = proof_->statements.find(lemma);
  return found == proof_->statements.end() ? nullptr : &found->second;
}

void Branch::push(LineId line) {
  tick();
  if (line >= present_.size()) {
    present_.resize(tableau_->size());
    previousAbout_.resize(tableau_->size());
  }
  if ((*this)[line].claim.isArrow()) {
    arrows_.push_back(line);
  } else {
    previousAbout_[line] = std::exchange(lastAbout_[(*this)[line].claim.formula], line);
  }
  present_[line] = true;
  lines_.push_back(line);
}

void Branch::popTo(LineId last) {
  for (; !lines_.empty() && lines_.back() != last; lines_.pop_back()) {
    present_[lines_.back()] = false;
    if ((*this)[lines_.back()].claim.isArrow()) {
      arrows_.pop_back();
    } else {
      lastAbout_[(*this)[lines_.back()].claim.formula] = previousAbout_[lines_.back()];
    }
  }
}

void Branch::moveTo(LineId line) {
  const bool isHere = has(line);
  popTo(isHere ? line : (*this)[line].parent);
  if (!isHere) push(line);
}

bool Branch::has(const SignedFormula& claim) const {
  if (claim.isArrow()) return isAmong(claim, claimsOf(arrows_));
  for (LineId line = lastAbout(claim.formula); line != kNoLine; line = previousAbout(line)) {
    if ((*this)[line].claim == claim) return true;
  }
  return false;
}

Relation Branch::relation() const {
  Relation relation;
  for (const LineId line : lines_) {
    const SignedFormula& claim = (*this)[line].claim;
    relation.include(claim.world);
    if (claim.isArrow()) relation.add(claim.world, claim.seen);
  }
  relation.close(logic_->frame);
  return relation;
}

bool Branch::names(WorldId world) const {
  tick(lines_.size() / 8);
  return std::any_of(lines_.begin(), lines_.end(),
                     [&](LineId line) { return (*this)[line].claim.names(world); });
}

ValueSet Branch::valuesOf(FormulaId formula) const {
  ValueSet values = logic_->matrix.all;
  for (LineId line = lastAbout(formula); line != kNoLine; line = previousAbout(line)) {
    values &= (*this)[line].claim.labels;
  }
  return values;
}

Claims Branch::claimsOf(std::span<const LineId> lines) const {
  Claims claims;
  claims.reserve(lines.size());
  for (const LineId line : lines) claims.push_back((*this)[line].claim);
  return claims;
}

std::vector<LineId> Branch::linesAbout(FormulaId formula) const {
  std::vector<LineId> lines;
  for (LineId line = lastAbout(formula); line != kNoLine; line = previousAbout(line)) {
    lines.push_back(line);
  }
  std::reverse(lines.begin(), lines.end());
  return lines;
}

}  // namespace paratab
