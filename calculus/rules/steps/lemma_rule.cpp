#include "calculus/rules/steps/lemma_rule.hpp"

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/soundness.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/rules/steps/branch.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// The lines of the branch that give these claims, as far as it has them.
std::vector<LineId> linesGiving(const Branch& branch, const Claims& claims) {
  std::vector<LineId> lines;
  for (const SignedFormula& claim : claims) {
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

}  // namespace

ProofSoFar ProofSoFar::startingFrom(const RNmatrix& semantics, const Formulas& formulas,
                                    const Claims& start) {
  if (!semantics.alsoValued.empty() || !semantics.doubled.empty() || !semantics.extension.isTotal) {
    return {};
  }
  std::vector<FormulaId> roots;
  for (const SignedFormula& claim : start) {
    if (claim.formula != kNoFormula) roots.push_back(claim.formula);
  }
  return {formulas.subformulas(roots)};
}

std::optional<Message> faultOfLemmaUse(const Branch& branch, const Justification& from,
                                       const std::vector<Claims>& branches) {
  const LemmaNumber number = from.rule.lemma;
  const Claims* statement = branch.statementOf(from.rule.lemma);
  if (statement == nullptr) return message("lemma.not-proved", number);
  if (branches.size() > 1 || (branches.size() == 1 && branches[0].size() != 1)) {
    return message("lemma.one-line");
  }
  const Matrix& matrix = branch.logic().matrix;
  Claims premises = branch.claimsOf(from.lines);
  for (const Claims& lines : branches) {
    premises.push_back({matrix.all - lines[0].labels, lines[0].formula});
  }
  if (from.rule.kind == RuleKind::necessitation) {
    if (needsRowWith(branch.logic(), branch.formulas(), premises, *statement)) return std::nullopt;
    return message("lemma.not-needed", number);
  }
  const std::optional<SignedFormula> missing =
      firstNotGiven(matrix, *statement, std::move(premises));
  if (!missing) return std::nullopt;
  return message(branches.empty() ? "lemma.not-given" : "lemma.not-given-or-denied", number,
                 Claims{*missing});
}

std::vector<LineId> linesForLemma(const Branch& branch, const RuleName& use) {
  const Claims* statement = branch.statementOf(use.lemma);
  if (statement == nullptr) return {};
  if (use.kind == RuleKind::lemma) return linesGiving(branch, *statement);
  const Claims given = merged(branch.claimsOf(branch.lines()));
  const auto isStated = [&](const SignedFormula& target) {
    return std::any_of(statement->begin(), statement->end(),
                       [&](const SignedFormula& claim) { return claim.formula == target.formula; });
  };
  Claims sources;
  for (const Carried& need : needsOf(branch.logic(), branch.formulas(), given)) {
    sources.push_back(need.source);
  }
  for (const Carried& keep : keepsOf(branch.logic(), branch.formulas(), given)) {
    if (std::any_of(keep.targets.begin(), keep.targets.end(), isStated)) {
      sources.push_back(keep.source);
    }
  }
  return linesGiving(branch, sources);
}

std::optional<std::vector<LineId>> linesBreakingACondition(const Branch& branch,
                                                           std::span<const LineId> among,
                                                           const std::vector<Claims>& branches) {
  const Logic& logic = branch.logic();
  if (!logic.hasFurtherConditions()) return std::nullopt;
  Claims premises = branch.claimsOf(among);
  for (const Claims& lines : branches) {
    if (lines.size() != 1) return std::nullopt;
    premises.push_back({logic.matrix.all - lines[0].labels, lines[0].formula});
  }
  const std::vector<Claims> broken =
      brokenConditions(logic, branch.formulas(), std::move(premises));
  return broken.empty() ? std::nullopt : std::optional(linesGiving(branch, broken[0]));
}

}  // namespace paratab
