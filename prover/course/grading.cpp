#include "prover/course/grading.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "calculus/syntax/names.hpp"
#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "prover/search/prove.hpp"

namespace paratab {
namespace {

/// The row in small letters, without look-alikes, and without the marks around a lone word.
std::string bareWords(std::string_view row) {
  const std::string text = lowerCase(PlainText(row).view());
  const std::size_t first = std::min(text.find_first_not_of(" \t*-_\"'"), text.size());
  return text.substr(first, text.find_last_not_of(" \t*_.!\"'") + 1 - first);
}

std::optional<Verdict> verdictIn(const Problem& problem, std::string_view row) {
  std::string words = bareWords(row);
  for (const std::string_view lead : {"verdict:", "answer:", "it is "}) {
    if (words.starts_with(lead)) words = bareWords(words.substr(lead.size()));
  }
  // A reason may follow, unless it has another verdict in it.
  const std::size_t reason = std::min(
      {words.find_first_of(",;:("), words.find(" because"), words.find(" since"), words.size()});
  if (words.find("valid", reason) != std::string::npos ||
      words.find("satisfiable", reason) != std::string::npos)
    return std::nullopt;
  words = bareWords(words.substr(0, reason));
  for (const Verdict verdict : {Verdict::valid, Verdict::invalid}) {
    const std::string word(verdictWord(problem, verdict));
    if (words == word) return verdict;
    if (words == "not " + word)
      return verdict == Verdict::valid ? Verdict::invalid : Verdict::valid;
  }
  return std::nullopt;
}

ModelReview reviewVerdict(const Exercise& exercise, const std::vector<TextRow>& answer) {
  const Problem& problem = *exercise.problem;
  bool right = false;
  bool wrong = false;
  for (const TextRow& row : answer) {
    const std::optional<Verdict> given = verdictIn(problem, row.text);
    right = right || given == exercise.verdict;
    wrong = wrong || (given && given != exercise.verdict);
  }
  if (right && !wrong) return {};
  if (wrong) {
    return {{{"wrong-verdict", 0, 0,
              right ? "the answer gives both verdicts"
                    : "the problem is " + std::string(verdictWord(problem, exercise.verdict)) +
                          " in " + exercise.logic->name}},
            0};
  }
  return {{{"unreadable", 0, answer[0].number,
            "write " + std::string(verdictWord(problem, Verdict::valid)) + " or " +
                std::string(verdictWord(problem, Verdict::invalid)) + " on a line of its own"}},
          0};
}

ModelReview reviewCountermodel(const Exercise& exercise, const std::vector<TextRow>& answer,
                               Deadline& deadline) {
  constexpr std::size_t kMostNewFormulas = 20'000;

  Problem problem = *exercise.problem;
  problem.formulas.allowOnly(kMostNewFormulas);
  RowReader reader(*exercise.logic, problem);
  std::vector<TextRow> rows;
  for (const TextRecord& record : splitRecords(answer)) {
    rows.insert(rows.end(), record.body.begin(), record.body.end());
    for (const auto& model : record.models) rows.insert(rows.end(), model.begin(), model.end());
  }
  std::erase_if(rows, [&](const TextRow& row) {
    return row.text.find('=') == std::string_view::npos &&
           verdictIn(problem, row.text) == Verdict::invalid;
  });
  std::vector<InputError> errors;
  const std::vector<SignedFormula> values = readValues(reader, rows, errors);
  ModelReview review;
  for (const InputError& error : errors) review.mistakes.push_back(unreadable(error));
  if (!review.mistakes.empty()) return review;
  if (values.empty())
    return {{{"no-countermodel", 0, 0,
              "the exercise asks for values, such as p = " + exercise.logic->labels.name(0) +
                  "; a verdict alone earns nothing"}},
            0};
  return reviewValues(*exercise.logic, problem, values, deadline);
}

/// The exercise that a line such as `## 2` or `## Exercise 2: ...` names; `unknown` is set for a
/// heading that names none.
std::optional<std::size_t> headingIn(const std::vector<Exercise>& exercises, std::string_view line,
                                     bool& unknown) {
  if (line.find('#') == std::string_view::npos && isAscii(line)) return std::nullopt;
  const std::string words = bareWords(line);
  const std::size_t hashes = std::min(words.find_first_not_of('#'), words.size());
  if (hashes == 0) return std::nullopt;
  const std::string_view title = trimmed(std::string_view(words).substr(hashes));
  for (const std::string_view lead : {"", "exercise", "problem", "question", "ex.", "ex"}) {
    if (!title.starts_with(lead)) continue;
    const std::string_view rest = trimmed(title.substr(lead.size()));
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t:"));
    // One `#` starts a comment, unless nothing but an id follows.
    if (hashes == 1 && word.size() != rest.size()) continue;
    for (const std::string_view id : {word, word.substr(0, word.find_last_not_of(".)") + 1)}) {
      for (std::size_t i = 0; i < exercises.size(); ++i) {
        const std::string own = lowerCase(exercises[i].id);
        if (own == id || (own.ends_with('.') && own == std::string(id) + ".")) return i;
      }
    }
  }
  unknown = hashes > 1 && !title.empty();
  return std::nullopt;
}

/// The rows under each exercise's heading.
std::vector<std::vector<TextRow>> splitAnswers(const std::vector<Exercise>& exercises,
                                               std::string_view text, Grade& grade) {
  constexpr std::size_t kMostFlags = 10;
  constexpr std::size_t kLongestQuote = 40;
  std::vector<std::vector<TextRow>> answers(exercises.size());
  std::vector<std::string_view> headings(exercises.size());
  std::vector<TextRow> loose;
  std::optional<std::size_t> current;
  bool startsAnew = false;
  bool sawHeading = false;
  std::size_t number = 0;
  for (const std::string_view line : splitLines(text)) {
    ++number;
    bool unknown = false;
    if (const auto named = headingIn(exercises, line, unknown); named || unknown) {
      current = named;
      startsAnew = sawHeading = true;
      if (named) headings[*named] = trimmed(line);
      if (unknown && grade.flags.size() < kMostFlags) {
        grade.flags.push_back("the heading \"" + printable(trimmed(line).substr(0, kLongestQuote)) +
                              "\" names no exercise");
      }
    }
    for (const TextRow& row : rowsOf(line, number)) {
      if (startsAnew && line.find("＃") != std::string_view::npos) continue;
      if (current && std::exchange(startsAnew, false) && !answers[*current].empty()) {
        if (grade.flags.size() < kMostFlags)
          grade.flags.push_back("exercise " + exercises[*current].id +
                                " is answered twice; the later answer is graded");
        answers[*current].clear();
      }
      (current ? answers[*current] : loose).push_back(row);
    }
  }
  for (std::size_t i = 0; i < exercises.size(); ++i) {
    constexpr std::size_t kRoomForHashes = 5;
    if (!answers[i].empty() || headings[i].size() <= exercises[i].id.size() + kRoomForHashes)
      continue;
    grade.flags.push_back("exercise " + exercises[i].id +
                          " has nothing below its heading; text on the heading's line is not read");
  }
  if (!sawHeading && exercises.size() == 1) answers[0] = loose;
  grade.isGraded =
      std::any_of(answers.begin(), answers.end(), [](const auto& rows) { return !rows.empty(); });
  if (!grade.isGraded) {
    grade.flags.push_back(loose.empty() ? "the file has no answers"
                                        : "no answer stands under a heading such as \"## " +
                                              exercises[0].id + "\"");
  }
  return answers;
}

}  // namespace

double Grade::score() const {
  double total = 0;
  for (const Mark& mark : marks) total += mark.score;
  return total;
}

std::optional<std::size_t> Grader::linesToFinish(const Exercise& exercise,
                                                 std::vector<SignedFormula> claims,
                                                 Deadline& deadline) {
  std::sort(claims.begin(), claims.end());
  claims.erase(std::unique(claims.begin(), claims.end()), claims.end());
  const std::pair key(exercise.problem.get(), claims);
  if (const auto known = linesToFinish_.find(key); known != linesToFinish_.end())
    return known->second;
  Problem whole = *exercise.problem;
  whole.prepareStart(*exercise.logic, exercise.rules);
  Problem rest;
  rest.formulas = std::move(whole.formulas);
  rest.signedFormulas = claims;
  ProveOptions options;
  options.rules = exercise.rules;
  const Result result = prove(*exercise.logic, rest, options, deadline);
  if (result.limit == Limit::time || deadline.passed()) throw LimitReached(Limit::time);
  std::optional<std::size_t> lines;
  if (result.limit == Limit::none && result.verdict == exercise.verdict)
    lines = result.tableau.size() - claims.size();
  return linesToFinish_[key] = lines;
}

/// How much of the work the correct lines save: 1 - (lines still needed) / (lines needed at first).
/// A useless step leaves as much to do as before, so it earns nothing.
double Grader::progressOf(const Exercise& exercise, Review review, Deadline& deadline) {
  if (review.tableau.empty()) return 0;
  // A slip in a justification costs the full marks, but not the credit for the lines below it.
  for (TypedTableau::Notes& notes : review.typed.notes) notes.from = notes.closure = {};
  const Tableau lines =
      inferSteps(*exercise.logic, review.problem, exercise.rules, review.typed, deadline);
  std::vector<bool> wrongStep(lines.size() + 1);
  for (const Fault& fault :
       checkTableau(*exercise.logic, review.problem, exercise.rules, lines, Steps::asTyped)) {
    using enum Fault::Kind;
    if (fault.kind == start || fault.line == kNoLine) return 0;
    const bool aboutEnd = fault.kind == closure || fault.kind == classicalClosure ||
                          fault.kind == unfinished || fault.kind == incomplete;
    if (!aboutEnd) wrongStep[lines[fault.line].step] = true;
  }
  const std::optional<std::size_t> whole = linesToFinish(
      exercise, review.problem.startingLines(*exercise.logic, exercise.rules), deadline);
  if (!whole || *whole == 0 || wrongStep[0]) return 0;

  const Children children(lines);
  std::vector<bool> correct(lines.size());
  std::size_t left = exercise.verdict == Verdict::valid ? 0 : *whole;
  for (LineId id = 0; id < lines.size(); ++id) {
    correct[id] = id == 0 || (correct[lines[id].parent] && !wrongStep[lines[id].step]);
    if (!correct[id] || (!children[id].empty() && !wrongStep[lines[children[id][0]].step]))
      continue;
    const std::optional<std::size_t> needed =
        linesToFinish(exercise, claimsDownTo(lines, id), deadline);
    // Every branch must close, but one open branch is enough.
    left = exercise.verdict == Verdict::valid ? left + needed.value_or(*whole)
                                              : std::min(left, needed.value_or(*whole));
    if (exercise.verdict == Verdict::valid && left >= *whole) return 0;
  }
  return 1 - (static_cast<double>(left) / static_cast<double>(*whole));
}

ModelReview Grader::reviewTableau(const Exercise& exercise, const std::vector<TextRow>& answer,
                                  Deadline& deadline) {
  // A student may add a line with the verdict, which must then be the right one.
  std::vector<TextRow> rows;
  std::string verdict;
  for (const TextRow& row : answer) {
    const std::optional<Verdict> given = row.text.find('(') == std::string_view::npos
                                             ? verdictIn(*exercise.problem, row.text)
                                             : std::nullopt;
    if (!given) rows.push_back(row);
    if (given && given != exercise.verdict) verdict = verdictWord(*exercise.problem, *given);
  }
  std::vector<TextRecord> records = splitRecords(rows);
  if (records.size() > 1)
    return {{{"unreadable", 0, 0, "there are several tableaux under this heading: keep one"}}, 0};
  if (!verdict.empty()) records[0].verdict = verdict;
  Review review =
      reviewText(*exercise.logic, exercise.rules, exercise.problem.get(), records[0], deadline);
  if (review.tableau.empty() && review.errors.empty())
    return {{{"no-tableau", 0, 0, "the exercise asks for a tableau"}}, 0};
  if (review.accepted() && review.verdict != exercise.verdict)
    throw InternalError("the checker and the prover disagree on an exercise");
  ModelReview result{review.mistakes, 0};
  if (!review.accepted() && partialCredit_ > 0)
    result.progress = progressOf(exercise, std::move(review), deadline);
  return result;
}

Mark Grader::mark(const Exercise& exercise, const std::vector<TextRow>& answer) {
  constexpr double kSeconds = 10;
  if (answer.empty())
    return {exercise.id,
            0,
            exercise.points,
            {{"no-answer", 0, 0, "No answer found under \"## " + exercise.id + "\"."}}};
  Deadline deadline(kSeconds);
  ModelReview review;
  switch (exercise.kind) {
    case Exercise::Kind::tableau:
      review = reviewTableau(exercise, answer, deadline);
      break;
    case Exercise::Kind::countermodel:
      review = reviewCountermodel(exercise, answer, deadline);
      break;
    case Exercise::Kind::verdict:
      review = reviewVerdict(exercise, answer);
      break;
    case Exercise::Kind::table:
      review = reviewTable(exercise, answer, deadline);
      break;
  }
  if (review.mistakes.empty())
    return {exercise.id, exercise.points, exercise.points, {}, review.onlyRestates};
  // Rounded down to hundredths, so that a partial score never shows as a full one.
  constexpr double kHundredths = 100;
  constexpr double kSlack = 1e-9;
  const double score =
      std::floor((exercise.points * partialCredit_ * review.progress * kHundredths) + kSlack) /
      kHundredths;
  return {exercise.id, std::clamp(score, 0.0, exercise.points - (1 / kHundredths)), exercise.points,
          std::move(review.mistakes)};
}

Grade Grader::grade(const std::vector<Exercise>& exercises, std::string_view answers) {
  Grade grade;
  const std::vector<std::vector<TextRow>> rows = splitAnswers(exercises, answers, grade);
  for (std::size_t i = 0; grade.isGraded && i < exercises.size(); ++i) {
    try {
      grade.marks.push_back(mark(exercises[i], rows[i]));
      if (grade.marks.back().onlyRestates) {
        grade.flags.push_back(
            "the countermodel for exercise " + exercises[i].id +
            " has full marks, but values no atom and may only restate the problem");
      }
    } catch (const LimitReached&) {
      grade.flags.push_back("the answer to exercise " + exercises[i].id +
                            " takes too long to check, and has 0 for now");
      grade.marks.push_back({exercises[i].id,
                             0,
                             exercises[i].points,
                             {{"too-long", 0, 0, "this answer takes too long to check"}}});
    }
  }
  return grade;
}

}  // namespace paratab
