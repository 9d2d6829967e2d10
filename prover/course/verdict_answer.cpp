#include <algorithm>

#include "prover/course/answers.hpp"
#include "prover/course/wording.hpp"

namespace paratab {

Assessment assessVerdict(const Exercise& exercise, const Wording& wording) {
  const Problem& problem = *exercise.problem;
  if (wording.verdicts.empty()) {
    return Assessment::worthless(
        kUnreadable, "write " + std::string(verdictWord(problem, Verdict::valid)) + " or " +
                         std::string(verdictWord(problem, Verdict::invalid)) +
                         " on a line of its own");
  }
  const auto isRight = [&](const Wording::Stated& stated) {
    return stated.verdict == exercise.verdict;
  };
  const bool right = std::any_of(wording.verdicts.begin(), wording.verdicts.end(), isRight);
  Assessment assessment;
  if (!right) {
    assessment = Assessment::worthless(
        "wrong-verdict", "the problem is " + std::string(verdictWord(problem, exercise.verdict)) +
                             " in " + exercise.logic->name);
  } else if (!std::all_of(wording.verdicts.begin(), wording.verdicts.end(), isRight)) {
    assessment = Assessment::worthless("wrong-verdict", "the answer gives both verdicts");
    assessment.doubt = "gives both verdicts";
  }
  // Values may back a verdict. Anything else may take it back.
  const auto hasValue = [](const TextRow& row) {
    return row.text.find('=') != std::string_view::npos;
  };
  if (wording.hasOtherSentence ||
      !std::all_of(wording.work.begin(), wording.work.end(), hasValue)) {
    assessment.doubt = kUnreadSentence;
  }
  return assessment;
}

}  // namespace paratab
