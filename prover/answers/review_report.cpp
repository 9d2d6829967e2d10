#include "prover/answers/review_report.hpp"

#include "calculus/notation/keywords.hpp"
#include "calculus/notation/styles.hpp"
#include "output/json/json.hpp"
#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"

namespace paratab {
namespace {

/// The verdict that the work proves. The work must have been accepted.
Verdict verdictShownBy(const Review& review) {
  return review.derivation ? Verdict::valid : review.evidence->verdict();
}

std::string sayHowShown(const Review& review) {
  if (review.derivation) {
    return say("size.derivation", say("count.lines", review.derivation->lines));
  }
  if (review.tableau.empty()) return say("review.by-countermodel");
  return say("review.by-rules", sayRules(review.rules),
             say("count.lines", linesIn(review.before.lemmas, review.tableau)));
}

}  // namespace

std::string reviewAsText(const Review& review, const TextOptions& options) {
  const std::string problem = (review.problem.name.empty() ? "" : review.problem.name + ": ") +
                              briefProblem(*review.logic, review.problem, options.style());
  std::string out;
  if (review.accepted()) {
    const Verdict verdict = verdictShownBy(review);
    out = say("review.accepted", problem, sayVerdict(review.problem, verdict), review.logic->name,
              sayHowShown(review)) +
          "\n";
    const std::string caveat = review.derivation ? "" : sayCaveat(review.evidence->basis());
    if (!caveat.empty()) out += say("review.note", caveat) + "\n";
    out += claimAsText(*review.logic, review.problem, verdict, options);
  } else {
    out = say("review.rejected", problem, review.logic->name,
              message("count.mistakes", review.mistakes.size())) +
          "\n";
  }
  for (const Mistake& mistake : review.mistakes) out += "  " + mistake.text() + "\n";
  return review.hint.empty() ? out : out + say("review.hint", review.hint) + "\n";
}

std::string reviewAsJson(const Review& review) {
  JsonWriter json;
  writeHeading(json.openObject(), *review.logic, review.problem);
  json.key("rules")
      .text(review.derivation ? "axioms" : nameOf(review.rules))
      .key("problem")
      .text(briefProblem(*review.logic, review.problem, plainStyle()));
  json.key("accepted").truth(review.accepted());
  if (review.accepted()) writeVerdict(json, review.problem, verdictShownBy(review));
  json.key("lines")
      .number(review.derivation ? review.derivation->lines
                                : linesIn(review.before.lemmas, review.tableau))
      .key("mistakes")
      .openList();
  for (const Mistake& mistake : review.mistakes) {
    json.openObject().key("kind").text(nameOf(mistake.kind));
    if (mistake.lemma > 0) json.key("lemma").number(mistake.lemma);
    if (mistake.line > 0) json.key("line").number(mistake.line);
    if (mistake.row > 0) json.key("file_line").number(mistake.row);
    json.key("message").text(wordsOf(mistake.why)).closeObject();
  }
  json.closeList();
  if (!review.hint.empty()) json.key("hint").text(review.hint);
  return json.closeObject().line();
}

}  // namespace paratab
