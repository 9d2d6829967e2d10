#include "prover/answers/assessment.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/review.hpp"

namespace paratab {

TextRecord recordOf(const Question& question, const TextRows& answer, Account& account) {
  std::vector<TextRecord> records = splitRecords(answer);
  TextRecord& record = records.back();
  if (records.size() > 1) account.doubt(message("doubt.several-parts"));
  if (record.problem && !restates(*question.logic, *question.problem, record.problem->text)) {
    account.doubt(message("doubt.other-problem"));
  }
  if (record.verdict) {
    record.rows.insert(record.rows.begin(), *record.verdict);
    record.body.insert(record.body.begin(), *record.verdict);
  }
  record.problem = record.verdict = std::nullopt;
  return std::move(record);
}

Assessment concluded(Assessment work, const Question& question, const Account& account,
                     const Wording& stated) {
  const Verdict right = question.verdict();
  if (work.evidence && work.evidence->rowsMayNotExtend() && right == Verdict::valid) {
    work.mistakes.push_back(rowMayNotExtend(*question.problem));
  }
  const Worst worst = work.hasOnlySlips() ? Worst::slip : Worst::mistake;
  append(work.doubts, account.doubts(work.mistakes.empty() ? Worst::none : worst));
  if (work.hasOnlySlips() &&
      (stated.isUnclear || (!stated.verdict && stated.likely.value_or(right) != right))) {
    work.doubts.push_back(message("doubt.verdict"));
  } else if (work.hasOnlySlips() && stated.verdict.value_or(right) != right) {
    work.mistakes.push_back(otherVerdict(*question.problem, right, stated.row));
    work.progress = 1;
  }
  sortByPlace(work.mistakes);
  return work;
}

Assessment withoutWork(const Question& question, const Wording& stated, const Account& account,
                       Mistake::Kind kind, Message why) {
  Assessment nothing = Assessment::worthless(kind, std::move(why));
  const std::optional<Verdict> given =
      stated.verdict ? stated.verdict : (stated.likely ? stated.likely : stated.hinted);
  nothing.doubts =
      account.doubts(!given || given == question.verdict() ? Worst::mistake : Worst::none);
  if (nothing.doubts.empty() &&
      (!given || stated.isUnclear || (given == question.verdict() && stated.mayArgue))) {
    nothing.doubts.push_back(message("doubt.unreadable"));
  }
  return nothing;
}

void requireFinished(Limit limit) {
  requireTime();
  if (limit == Limit::time || limit == Limit::steps) throw LimitReached(limit);
}

}  // namespace paratab
