#include "output/messages/terms.hpp"

#include "calculus/support/words.hpp"

namespace paratab {

std::string Remarks::word(const Remark& remark) const {
  Message worded{remark.key, {}, {}};
  for (const Term& term : remark.terms) {
    worded.terms.push_back(
        Message::of(std::visit([&](const auto& value) { return word(value); }, term.value)));
  }
  return wordsOf(worded);
}

std::string Remarks::word(NumberTerm number) {
  return std::to_string(number.value);
}

std::string Remarks::word(FormulaTerm formula) const {
  return notation_.quote(formula.id);
}

std::string Remarks::word(const ValueSet& values) const {
  return style_->label(logic_->labels, values);
}

std::string Remarks::word(const Claims& claims) const {
  return joined(claims, ", ",
                [this](const SignedFormula& claim) { return notation_.quote(claim); });
}

std::string Remarks::word(const std::vector<Claims>& branches) const {
  return joined(branches, " | ", [this](const Claims& claims) { return word(claims); });
}

std::string Remarks::word(const std::vector<LineId>& lines) const {
  return joined(lines, " " + say("word.and") + " ", [this](LineId id) {
    const Line& line = (*tableau_)[id];
    return say("place.quoted-line", word(Claims{line.claim}), line.number);
  });
}

std::string Remarks::word(const RuleName& name) const {
  return style_->ruleName(*logic_, name);
}

std::string sayVerdict(const Problem& problem, Verdict verdict) {
  if (verdict == Verdict::unknown) return say("word.unknown");
  if (problem.asksValidity()) return say(verdict == Verdict::valid ? "word.valid" : "word.invalid");
  return say(verdict == Verdict::valid ? "word.unsatisfiable" : "word.satisfiable");
}

std::string sayClaim(const std::string& claim, Verdict verdict) {
  if (verdict == Verdict::unknown) return say("claim.unknown", claim);
  return say(verdict == Verdict::invalid ? "claim.holds" : "claim.fails", claim);
}

std::string sayModel(const Problem& problem) {
  return say(problem.asksValidity() ? "word.countermodel" : "word.model");
}

std::string sayModel(const Finding& finding) {
  return finding.rowsMayNotExtend() ? say("model.candidate") : sayModel(finding.problem());
}

std::string sayCaveat(Basis basis) {
  if (basis == Basis::promise) return say("model.promised");
  return basis == Basis::nothing ? say("model.subformulas-only") : "";
}

std::string sayAdvice(const Logic& logic) {
  if (logic.worthValuing.empty()) return say("model.advice");
  Formulas formulas;
  std::vector<FormulaId> further;
  for (const Op op : logic.worthValuing) further.push_back(formulas.make(op, formulas.atom("A")));
  const Notation notation(logic, formulas);
  return say("model.advice-valued",
             joined(further, ", ", [&](FormulaId id) { return notation.text(id); }));
}

std::string sayRules(RuleSet rules) {
  constexpr std::array kKeys{"word.basic", "word.derived", "word.compact"};
  return say(kKeys[static_cast<std::size_t>(rules)]);
}

std::string sayLimited(Limit limit) {
  if (limit == Limit::time) return say("word.time");
  return say(limit == Limit::rows ? "word.rows" : "word.lines");
}

std::string sayLimit(Limit limit) {
  if (limit == Limit::axioms) return say("derivation.not-found");
  if (limit == Limit::extension) return say("size.not-extended");
  return say("limit.reached", sayLimited(limit));
}

}  // namespace paratab
