#include "calculus/support/words.hpp"
#include "prover/course/setting/handouts.hpp"
#include "support/marks.hpp"
#include "support/student.hpp"

namespace paratab::test {
namespace {

/// The listed words, but none that is itself work: a mark, a value, a connective or a rule.
std::vector<std::string> idleWords() {
  constexpr Senses kWork{Sense::closed,  Sense::open,       Sense::truth,  Sense::falsity,
                         Sense::both,    Sense::neither,    Sense::middle, Sense::branch,
                         Sense::premise, Sense::hypothesis, Sense::ponens, Sense::deduction,
                         Sense::cases,   Sense::axiom,      Sense::holds,  Sense::fails};
  std::vector<std::string> words{"zugleich", "Note:", "Verdict:", "Logic:", "let"};
  for (std::string_view line : splitLines(wordLists())) {
    const bool isCommon = takeWord(line) == "common:";
    while (!line.starts_with('#') && !line.empty()) {
      const std::string word(takeWord(line));
      const bool isWord = word.size() > 1 && std::all_of(word.begin(), word.end(), isAsciiLetter);
      // The words with a sense are the likeliest to mislead, so they are drawn more often.
      if (isWord && !sensesOf(word).empty() && !sensesOf(word).meets(kWork) &&
          !isOneOf(word, "not and or")) {
        words.insert(words.end(), isCommon ? 1 : 8, word);
      }
    }
  }
  return words;
}

/// Adds words before a line's content, at its end, or as a row of their own.
std::string withWords(Dice& dice, const std::string& answer) {
  static const std::vector<std::string> words = idleWords();
  std::string added;
  for (std::size_t i = 1 + dice.below(3); i-- > 0;) added += words[dice.below(words.size())] + " ";
  std::vector<std::string> rows;
  for (const std::string_view row : splitLines(answer)) rows.emplace_back(row);
  std::string& row = rows[dice.below(rows.size())];
  const std::size_t content = std::min(row.find_first_not_of(" -|0123456789.)"), row.size());
  const std::size_t way = dice.below(4);
  row = way < 2 ? row.insert(content, added) : row + (way == 2 ? "  " : "\n") + added;
  return joined(rows, "\n");
}

void expectNoGainFromWords(Dice& dice, const Exercise& exercise, const std::string& answer) {
  const Mark before = markOf(exercise, answer);
  for (int round = 0;
       round < 6 && !answer.empty() && !before.isUnderReview() && before.score < exercise.points;
       ++round) {
    const std::string longer = withWords(dice, answer);
    const Mark after = markOf(exercise, longer);
    ASSERT_TRUE(after.isUnderReview() || after.score <= before.score)
        << exercise.text << "\n"
        << longer << "\n"
        << feedbackOf(before) << feedbackOf(after);
  }
}

TEST(AnswerProperties, NoWordsRaiseTheMarkOfATableau) {
  Dice dice(27);
  for (int count = 0; count < 400 && !HasFatalFailure();) {
    const std::string problem = randomSample(dice, "C1", 8).text();
    const auto flaw = static_cast<Flaw>(1 + dice.below(6));
    const std::optional<TypedAnswer> answer =
        randomAnswer(dice, logicNamed("C1"), problem, RuleSet::derived, flaw);
    // Words may hide a wrong citation, but a citation is no line.
    if (!answer || flaw == Flaw::wrongCitation) continue;
    ++count;
    expectNoGainFromWords(dice, exerciseOf(ExerciseKind::tableau, problem), answer->text);
  }
}

/// paratab's key with one atom changed or one row left out.
std::string spoiltKey(Dice& dice, const Exercise& exercise) {
  std::vector<std::string> rows;
  const std::string key = answerKey({"", {}, "en", {}, {exercise}});
  for (const TextRow& row : rowsOf(key)) rows.emplace_back(row.text);
  std::string& row = rows[dice.below(rows.size())];
  const std::size_t at =
      row.find_first_of(exercise.kind == ExerciseKind::derivation ? "pqr" : "TtF");
  if (at < row.find('[') && !dice.oneIn(4)) {
    row[at] =
        exercise.kind == ExerciseKind::derivation ? "pqr"[dice.below(3)] : "TtF"[dice.below(3)];
  } else {
    row.clear();
  }
  if (dice.oneIn(2)) {
    std::for_each(rows.begin(), rows.end(),
                  [](std::string& each) { each = each.substr(0, each.find('[')); });
  }
  return joined(rows, "\n");
}

TEST(AnswerProperties, NoWordsRaiseTheMarkOfAnyOtherKind) {
  Dice dice(28);
  for (int round = 0; round < 900 && !HasFatalFailure(); ++round) {
    const std::string problem = randomSample(dice, "C1", 9).text();
    const bool isValid = exerciseOf(ExerciseKind::verdict, problem).verdict() == Verdict::valid;
    if (!isValid && !dice.oneIn(3)) continue;
    const Exercise exercise = exerciseOf(
        isValid ? ExerciseKind::derivation
                : (problem.size() < 24 ? ExerciseKind::table : ExerciseKind::countermodel),
        problem);
    expectNoGainFromWords(dice, exercise, spoiltKey(dice, exercise));
  }
}

TEST(AnswerProperties, EveryKeyEarnsFullMarks) {
  Dice dice(29);
  for (int round = 0; round < 1200 && !HasFailure(); ++round) {
    const std::string logic =
        std::array{"C1", "C2", "C3", "Cila", "mbC", "mbCcl", "LP", "CPL"}[dice.below(8)];
    const std::string problem = randomSample(dice, logic, 10).text();
    const bool isValid =
        exerciseOf(ExerciseKind::verdict, problem, logic).verdict() == Verdict::valid;
    const auto kind =
        std::array{ExerciseKind::tableau, ExerciseKind::verdict, ExerciseKind::table,
                   isValid && logic != "LP" ? ExerciseKind::derivation
                                            : ExerciseKind::countermodel}[dice.below(4)];
    try {
      const std::vector exercises{exerciseOf(kind, problem, logic, kRuleSets[dice.below(3)])};
      const std::string key = answerKey({"", {}, "en", {}, exercises});
      const Mark mark = Grader(Prices()).grade(exercises, key).marks.at(0);
      EXPECT_TRUE(mark.score == 4 && !mark.isUnderReview()) << key << mark.doubt << "\n"
                                                            << feedbackOf(mark);
    } catch (const InputError& error) {
      ASSERT_TRUE(mentions(wordsOf(error), "problem"));
    }
  }
}

}  // namespace
}  // namespace paratab::test
