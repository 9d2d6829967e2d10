#include "output/messages/terms.hpp"

#include "calculus/support/words.hpp"

namespace paratab {

Message Speller::spelled(Message message) const {
  if (message.subject) {
    return std::visit([&](const auto& value) { return Message::of(spell(value)); },
                      message.subject->value);
  }
  for (Message& term : message.terms) term = spelled(std::move(term));
  return message;
}

std::string Speller::spell(FormulaTerm formula) const {
  return notation_.quote(formula.id);
}

std::string Speller::spell(WorldTerm world) const {
  return style_->world(world.id);
}

std::string Speller::spell(const ValueSet& values) const {
  return style_->label(logic_->labels, values);
}

std::string Speller::spell(const Claims& claims) const {
  return joined(claims, ", ",
                [this](const SignedFormula& claim) { return notation_.quote(claim); });
}

std::string Speller::spell(const std::vector<Claims>& branches) const {
  return joined(branches, " | ", [this](const Claims& claims) { return spell(claims); });
}

Message Speller::spell(const std::vector<LineId>& lines) const {
  Message list;
  for (const LineId id : lines) {
    const Line& line = (*tableau_)[id];
    const Message quoted = message("place.quoted-line", notation_.quote(line.claim), line.number);
    list.terms.push_back(list.terms.empty() ? quoted
                                            : message("", " ", message("word.and"), " ", quoted));
  }
  return list;
}

std::string Speller::spell(const RuleName& name) const {
  return style_->ruleName(*logic_, name);
}

Message verdictMessage(const Problem& problem, Verdict verdict) {
  if (verdict == Verdict::unknown) return message("word.unknown");
  if (problem.asksValidity()) {
    return message(verdict == Verdict::valid ? "word.valid" : "word.invalid");
  }
  return message(verdict == Verdict::valid ? "word.unsatisfiable" : "word.satisfiable");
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

Message rulesMessage(RuleSet rules) {
  constexpr std::array kKeys{"word.basic", "word.derived", "word.compact", "word.textbook"};
  return message(kKeys[static_cast<std::size_t>(rules)]);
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
