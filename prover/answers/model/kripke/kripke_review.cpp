#include "prover/answers/model/kripke/kripke_review.hpp"

#include "prover/answers/assessment.hpp"
#include "prover/answers/model/kripke/kripke_assessment.hpp"

namespace paratab {

std::optional<Review> reviewKripkeModel(const Review& asTableau, const TextRecord& record) {
  const Logic& logic = *asTableau.logic;
  const auto isAboutAnother = [](const Mistake& mistake) {
    return mistake.why == aboutAnotherProblem().why;
  };
  const bool isPrinted = record.hasDiagramOfWorlds || !record.lemmas.empty();
  if (logic.needs.empty() || isPrinted || asTableau.problem.stated().empty() ||
      (asTableau.accepted() && !asTableau.tableau.empty()) ||
      std::any_of(asTableau.mistakes.begin(), asTableau.mistakes.end(), isAboutAnother)) {
    return std::nullopt;
  }
  Review review;
  review.logic = &logic;
  review.rules = asTableau.rules;
  review.problem = asTableau.problem;
  review.verdict = Verdict::invalid;
  Lexicon lexicon(logic, review.problem);
  TextRows rows = record.rows;
  if (record.verdict) rows.insert(rows.begin(), *record.verdict);
  KripkeReading reading = assessKripkeModel(lexicon, lexicon.tokenRowsOf(rows), review.account);
  if (!reading.assessment) return std::nullopt;
  Assessment& model = *reading.assessment;
  // A list of what holds at each world may look like a tableau, so a right model is taken as one.
  if (!model.evidence && reading.startsAsTableau && !asTableau.draft.written.lines.empty()) {
    return std::nullopt;
  }
  review.stated = readWording(logic, review.problem, review.account.takeProse(), false);
  review.evidence = model.evidence;
  review.mistakes = model.mistakes;
  if (model.evidence && model.evidence->rowsMayNotExtend()) {
    review.mistakes.push_back(rowMayNotExtend(review.problem));
  } else if (model.evidence && review.stated.verdict == Verdict::valid) {
    review.mistakes.push_back(otherVerdict(review.problem, Verdict::invalid, review.stated.row));
  }
  // There is no instructor to ask, so a doubt is the author's to remove.
  std::vector<Message> doubts =
      review.account.doubts(model.hasOnlySlips() ? Worst::none : Worst::mistake);
  doubts.insert(doubts.end(), model.doubts.begin(), model.doubts.end());
  for (const Message& why : doubts) {
    review.mistakes.push_back({Mistake::Kind::unreadable, 0, 0, message("kripke.unclear", why)});
  }
  return review;
}

}  // namespace paratab
