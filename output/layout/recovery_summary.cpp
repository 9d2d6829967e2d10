#include "output/layout/recovery_summary.hpp"

#include "output/messages/terms.hpp"

namespace paratab {

RecoverySummary summarise(const Recovery& recovery, const std::string& logicName,
                          const Notation& notation, const Style& style) {
  constexpr std::size_t kLongest = 100'000;
  const Logic& logic = recovery.finding.logic();
  const Problem& problem = recovery.finding.problem();
  const bool holds = recovery.finding.verdict() == Verdict::valid;
  const std::string verdict =
      say("outcome.in", sayVerdict(problem, recovery.finding.verdict()), logicName);
  const std::string valid = sayVerdict(problem, Verdict::valid);
  const std::string circ = style.symbol(logic.signature[kCirc]);
  RecoverySummary summary;
  for (const std::vector<FormulaId>& set : holds ? recovery.premises : recovery.assumptions) {
    std::vector<std::string>& texts = summary.sets.emplace_back();
    for (const FormulaId id : set) {
      const std::string text = notation.text(id, kLongest);
      texts.push_back(holds ? text : circ + (notation.isInfix(id) ? "(" + text + ")" : text));
    }
  }
  const std::size_t count = summary.sets.size();
  if (count == 0) {
    summary.showsModel = recovery.limit == Limit::none;
    summary.verdict = summary.showsModel ? say("recover.never", verdict) : verdict + ".";
  } else if (summary.sets[0].empty()) {
    summary.sets.clear();
    summary.verdict = problem.premises.empty() ? verdict + "." : say("recover.no-premise", verdict);
  } else {
    summary.verdict =
        holds ? say("recover.needs", verdict, count) : say("recover.given", verdict, count, valid);
  }
  if (recovery.hasMore) summary.remarks.push_back(say("recover.more"));
  if (recovery.limit == Limit::extension) {
    summary.remarks.push_back(say("recover.partial"));
  } else if (recovery.limit != Limit::none) {
    summary.remarks.push_back(say("latex.limit", sayLimited(recovery.limit)));
  }
  if (recovery.finding.basis() == Basis::promise && !summary.showsModel) {
    summary.remarks.push_back(say("recover.promised"));
  }
  return summary;
}

}  // namespace paratab
