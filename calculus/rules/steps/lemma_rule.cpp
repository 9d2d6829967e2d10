#include "calculus/rules/steps/lemma_rule.hpp"

#include "calculus/kernel/soundness.hpp"
#include "calculus/rules/steps/branch.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {

ProofSoFar ProofSoFar::startingFrom(const Formulas& formulas, const Claims& start) {
  std::vector<FormulaId> roots;
  for (const SignedFormula& claim : start) {
    if (claim.formula != kNoFormula) roots.push_back(claim.formula);
  }
  return {formulas.subformulas(roots)};
}

std::optional<Remark> faultOfLemmaUse(const Branch& branch, const Justification& from,
                                      const std::vector<Claims>& branches) {
  const NumberTerm number{from.rule.lemma};
  const Claims* statement = branch.statementOf(from.rule.lemma);
  if (statement == nullptr) return remark("lemma.not-proved", number);
  if (branches.size() > 1 || (branches.size() == 1 && branches[0].size() != 1)) {
    return remark("lemma.one-line");
  }
  const Matrix& matrix = branch.logic().matrix;
  Claims premises = branch.claimsOf(from.lines);
  for (const Claims& lines : branches) {
    premises.push_back({matrix.all - lines[0].labels, lines[0].formula});
  }
  const std::optional<SignedFormula> missing =
      firstNotGiven(matrix, *statement, std::move(premises));
  if (!missing) return std::nullopt;
  return remark(branches.empty() ? "lemma.not-given" : "lemma.not-given-or-denied", number,
                Claims{*missing});
}

std::vector<LineId> linesForLemma(const Branch& branch, LemmaNumber lemma) {
  std::vector<LineId> lines;
  const Claims* statement = branch.statementOf(lemma);
  if (statement == nullptr) return lines;
  for (const SignedFormula& claim : *statement) {
    const std::vector<LineId> about = branch.linesAbout(claim.formula);
    const auto enough = std::find_if(about.begin(), about.end(), [&](LineId line) {
      return branch[line].claim.labels.within(claim.labels);
    });
    const bool isOne = enough != about.end();
    lines.insert(lines.end(), isOne ? enough : about.begin(), isOne ? enough + 1 : about.end());
  }
  sortUnique(lines);
  return lines;
}

}  // namespace paratab
