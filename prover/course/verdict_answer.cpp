

#include "prover/course/answers.hpp"
#include "prover/course/wording.hpp"

namespace paratab {

Assessment assessVerdict(const Exercise& exercise, const std::vector<TextRow>& answer) {
  const Problem& problem = *exercise.problem;
  bool right = false;
  bool wrong = false;
  bool isUnclear = false;
  for (const TextRow& row : answer) {
    const auto [given, unclear] = statementIn(exercise, row.text);
    isUnclear = isUnclear || unclear;
    right = right || given == exercise.verdict;
    wrong = wrong || (given && given != exercise.verdict);
  }
  const std::string doubt = isUnclear ? "has a sentence that was not read" : "";
  if (right && !wrong) return {{}, 0, doubt};
  if (wrong) {
    const std::string truth = "the problem is " +
                              std::string(verdictWord(problem, exercise.verdict)) + " in " +
                              exercise.logic->name;
    return {{{"wrong-verdict", 0, 0, right ? "the answer gives both verdicts" : truth}}, 0, doubt};
  }
  return {{{kUnreadable, 0, answer[0].number,
            "write " + std::string(verdictWord(problem, Verdict::valid)) + " or " +
                std::string(verdictWord(problem, Verdict::invalid)) + " on a line of its own"}},
          0};
}

}  // namespace paratab
