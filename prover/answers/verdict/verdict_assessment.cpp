#include "output/messages/catalogue.hpp"
#include "prover/answers/assessment.hpp"

namespace paratab {

Assessment assessVerdict(const Question& question, const TextRows& answer) {
  Problem problem = *question.problem;
  Lexicon lexicon(*question.logic, problem);
  const Wording wording = readWording(*question.logic, problem, lexicon.tokenRowsOf(answer), true);
  const std::optional<Verdict> given = wording.verdict ? wording.verdict : wording.likely;
  Assessment assessment{{}, 0, {}, question.solution};
  if (!given || wording.isUnclear) {
    assessment = Assessment::worthless(
        Mistake::Kind::unreadable,
        message("answer.needs-verdict", verdictMessage(problem, Verdict::valid),
                verdictMessage(problem, Verdict::invalid)));
  } else if (given != question.verdict() && question.verdict() != Verdict::unknown) {
    assessment = Assessment::worthless(
        Mistake::Kind::wrongVerdict,
        message("answer.wrong-verdict", verdictMessage(problem, question.verdict()),
                question.logic->name));
  }
  if (!wording.verdict || wording.isUnclear) assessment.doubts.push_back(message("doubt.verdict"));
  if (question.solution->basis() == Basis::solver) {
    assessment.doubts.push_back(message("doubt.unproved"));
  }
  return assessment;
}

}  // namespace paratab
