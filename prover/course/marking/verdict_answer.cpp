#include "output/messages/catalogue.hpp"
#include "output/messages/terms.hpp"
#include "prover/course/marking/answers.hpp"
#include "prover/review/reading/vocabulary.hpp"

namespace paratab {

Assessment assessVerdict(const Exercise& exercise, const std::vector<TextRow>& answer) {
  const Problem& problem = *exercise.problem;
  const Wording wording = readWording(*exercise.logic, problem, answer, true);
  Assessment assessment{{}, 0, {}, exercise.solution};
  const std::optional<Verdict> given = wording.verdict ? wording.verdict : wording.likely;
  if (!given || wording.isUnclear) {
    assessment = Assessment::worthless(
        kUnreadable, say("answer.needs-verdict", sayVerdict(problem, Verdict::valid),
                         sayVerdict(problem, Verdict::invalid)));
    assessment.doubts.push_back(say("doubt.verdict"));
    return assessment;
  }
  if (given != exercise.verdict() && exercise.verdict() != Verdict::unknown) {
    assessment = Assessment::worthless(
        "wrong-verdict",
        say("answer.wrong-verdict", sayVerdict(problem, exercise.verdict()), exercise.logic->name));
  }
  if (!wording.verdict) assessment.doubts.push_back(say("doubt.verdict"));
  if (exercise.solution->basis() == Basis::solver) {
    assessment.doubts.push_back(say("doubt.unproved"));
  }
  return assessment;
}

Assessment withoutWork(const std::vector<TextRow>& answer, std::string kind, std::string message) {
  constexpr std::size_t kLongestVerdict = 12;
  Assessment assessment = Assessment::worthless(std::move(kind), std::move(message));
  std::vector<std::string> words;
  for (const TextRow& row : answer) {
    for (std::string& word : wordsIn(row.text)) words.push_back(std::move(word));
  }
  const bool isVerdict = mentions(words, Sense::valid) || mentions(words, Sense::invalid) ||
                         mentions(words, Sense::satisfiable) ||
                         mentions(words, Sense::unsatisfiable);
  if (!isVerdict || words.size() > kLongestVerdict) {
    assessment.doubts.push_back(say("doubt.unreadable"));
  }
  return assessment;
}

}  // namespace paratab
