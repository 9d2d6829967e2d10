#include "prover/answers/mistake.hpp"

#include "output/messages/catalogue.hpp"

namespace paratab {

std::string Mistake::text() const {
  const std::string words = isSlip ? say("mend.slip", why) : wordsOf(why);
  const std::string within =
      lemma == 0 ? "" : say("tree.lemma", lemma) + (line + row == 0 ? ": " : ", ");
  if (line == 0) return within + (row == 0 ? words : say("place.row", row) + ": " + words);
  return within + say("place.line", line) + ": " + words +
         (row == 0 || row == line ? "" : " (" + say("place.row", row) + ")");
}

void sortByPlace(std::vector<Mistake>& mistakes) {
  std::stable_sort(mistakes.begin(), mistakes.end(), [](const Mistake& a, const Mistake& b) {
    return std::pair(a.row == 0, a.row) < std::pair(b.row == 0, b.row);
  });
}

std::vector<Mistake> unreadable(const std::vector<InputError>& errors) {
  std::vector<Mistake> mistakes;
  for (const InputError& error : errors) {
    const std::size_t column = error.place.column;
    mistakes.push_back({Mistake::Kind::unreadable, 0, error.place.line,
                        column == 0 ? error.why : message("place.at-column", column, error.why)});
  }
  return mistakes;
}

Mistake aboutAnotherProblem() {
  return {Mistake::Kind::start, 0, 0, message("start.other-problem")};
}

Mistake rowMayNotExtend(const Problem& problem) {
  return {Mistake::Kind::verdict, 0, 0,
          message("verdict.not-extended", verdictMessage(problem, Verdict::invalid))};
}

Mistake otherVerdict(const Problem& problem, Verdict shown, std::size_t row) {
  return {Mistake::Kind::verdict, 0, row, message("verdict.other", verdictMessage(problem, shown))};
}

}  // namespace paratab
