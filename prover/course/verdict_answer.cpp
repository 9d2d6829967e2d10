#include <algorithm>

#include "calculus/syntax/source_text.hpp"
#include "calculus/words.hpp"
#include "prover/course/answers.hpp"

namespace paratab {

std::string bareWords(std::string_view row) {
  const std::string text = lowerCase(PlainText(row).view());
  const std::size_t first = std::min(text.find_first_not_of(" \t*-_\"'"), text.size());
  return text.substr(first, text.find_last_not_of(" \t*_.!\"'") + 1 - first);
}

std::optional<Verdict> verdictIn(const Exercise& exercise, std::string_view row) {
  const Problem& problem = *exercise.problem;
  const std::string where = "in " + lowerCase(exercise.logic->name);
  std::string words = bareWords(row);
  const auto drop = [&](const std::string& lead) {
    if (words.starts_with(lead)) words = bareWords(words.substr(lead.size()));
  };
  drop(where + ",");
  for (const char* lead :
       {"verdict:", "answer:", "so ", "the ", "this ", "it ", "it's ", "argument ", "formula ",
        "inference ", "problem ", "sequent ", "set ", "is "}) {
    drop(lead);
  }
  // A reason may follow, unless it has another verdict in it.
  const std::size_t reason = std::min(
      {words.find_first_of(",;:("), words.find(" because"), words.find(" since"), words.size()});
  if (words.find("valid", reason) != std::string::npos ||
      words.find("satisfiable", reason) != std::string::npos) {
    return std::nullopt;
  }
  words = bareWords(words.substr(0, reason));
  if (words.ends_with(" " + where)) words.resize(words.size() - where.size() - 1);
  for (const Verdict verdict : {Verdict::valid, Verdict::invalid}) {
    const std::string word(verdictWord(problem, verdict));
    if (words == word) return verdict;
    if (words == "not " + word) {
      return verdict == Verdict::valid ? Verdict::invalid : Verdict::valid;
    }
  }
  return std::nullopt;
}

Assessment assessVerdict(const Exercise& exercise, const std::vector<TextRow>& answer) {
  const Problem& problem = *exercise.problem;
  bool right = false;
  bool wrong = false;
  for (const TextRow& row : answer) {
    const std::optional<Verdict> given = verdictIn(exercise, row.text);
    right = right || given == exercise.verdict;
    wrong = wrong || (given && given != exercise.verdict);
  }
  if (right && !wrong) return {};
  if (wrong) {
    return Assessment::worthless(
        "wrong-verdict", right ? "the answer gives both verdicts"
                               : "the problem is " +
                                     std::string(verdictWord(problem, exercise.verdict)) + " in " +
                                     exercise.logic->name);
  }
  return {{{kUnreadable, 0, answer[0].number,
            "write " + std::string(verdictWord(problem, Verdict::valid)) + " or " +
                std::string(verdictWord(problem, Verdict::invalid)) + " on a line of its own"}},
          0};
}

}  // namespace paratab
