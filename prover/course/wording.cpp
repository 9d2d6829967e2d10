#include "prover/course/wording.hpp"

#include <algorithm>

#include "calculus/notation.hpp"
#include "calculus/syntax/problem_grammar.hpp"
#include "calculus/syntax/source_text.hpp"
#include "calculus/words.hpp"

namespace paratab {
namespace {

using Clause = std::vector<std::string>;

bool isAmong(const std::string& word, std::string_view words) {
  return words.find(" " + word + " ") != std::string_view::npos;
}

/// The words of a row, parted at punctuation and at words such as `so`.
std::vector<Clause> clausesOf(std::string_view row) {
  std::vector<Clause> clauses(1);
  std::string word;
  for (const char c : lowerCase(PlainText(row).view()) + ".") {
    if (std::string_view(" \t*\".,;:!?()[]").find(c) == std::string_view::npos) {
      if (c != '_' && (!word.empty() || (c != '-' && c != '\''))) word += c;
      continue;
    }
    if (word.ends_with('\'')) word.pop_back();
    const bool parts = isAmong(word, " because but hence since so therefore though thus ");
    if (!word.empty() && !parts) clauses.back().push_back(word);
    if (c == '?') clauses.back().emplace_back("?");
    if (parts || std::string_view(" \t*\"").find(c) == std::string_view::npos)
      clauses.emplace_back();
    word.clear();
  }
  std::erase(clauses, Clause());
  return clauses;
}

struct ClauseReading {
  std::optional<Verdict> named;
  bool mentionsVerdict = false;
  bool denies = false;
  bool isClassical = false;
  bool isUnderstood = true;
};

ClauseReading readClause(const Exercise& exercise, const Clause& clause) {
  ClauseReading reading;
  const std::string logic = lowerCase(exercise.logic->name);
  for (const std::string& word : clause) {
    const bool isValid = word == verdictWord(*exercise.problem, Verdict::valid);
    if ((isValid || word == verdictWord(*exercise.problem, Verdict::invalid)) && !reading.named) {
      reading.named = isValid ? Verdict::valid : Verdict::invalid;
    } else if (isAmong(word, " false isn't no not wrong ")) {
      reading.denies = !reading.denies;
    } else if (isAmong(word, " classical classically ") && logic != "cpl") {
      reading.isClassical = true;
    } else if (word != logic &&
               !isAmong(word,
                        " a an answer argument formula here i in indeed inference is it it's "
                        "logic problem sequent set that the then think this verdict ")) {
      reading.isUnderstood = false;
    }
    reading.mentionsVerdict =
        reading.mentionsVerdict || word.ends_with("valid") || word.ends_with("satisfiable");
  }
  return reading;
}

/// Whether the row has a word that only a sentence has, and no signed formula or value.
bool isSentence(const Exercise& exercise, std::string_view row) {
  if (row.find_first_of("(=") != std::string_view::npos) return false;
  std::string spaced = " " + bareWords(row) + " ";
  std::replace_if(spaced.begin(), spaced.end(), [](char c) { return c == ',' || c == '.'; }, ' ');
  constexpr auto kWords =
      std::to_array<std::string_view>({"all", "are", "because", "hence", "is", "qed", "since", "so",
                                       "the", "therefore", "thus", "we"});
  return std::any_of(kWords.begin(), kWords.end(), [&](std::string_view word) {
    return isAmong(std::string(word), spaced) &&
           exercise.problem->formulas.findAtom(word) == kNoFormula;
  });
}

/// What follows the verdict in a row such as `Invalid, since p = t`.
std::string_view afterVerdict(std::string_view row) {
  const std::string lower = lowerCase(row);
  std::size_t at = 0;
  for (const std::string_view word : {"valid", "satisfiable"}) {
    if (const std::size_t found = lower.find(word); found != std::string::npos)
      at = found + word.size();
  }
  at = std::min(lower.find_first_not_of(" \t*,.:;", at), lower.size());
  for (const std::string_view lead : {"since ", "because ", "with "}) {
    if (lower.compare(at, lead.size(), lead) == 0) at += lead.size();
  }
  return row.substr(at);
}

bool restates(const Exercise& exercise, std::string_view row) {
  const Problem& problem = *exercise.problem;
  // A list of signed formulas is also its tableau's start, and a table may have one column.
  if (!problem.signedFormulas.empty() || exercise.kind == Exercise::Kind::table) return false;
  const std::string_view start = trimmed(row);
  if (start.empty() || isDigit(start[0]) || row.find(" = ") != std::string_view::npos) return false;
  try {
    Problem given = parseProblem(*exercise.logic, row);
    if (!given.signedFormulas.empty()) return false;
    const std::vector<FormulaId> ids = given.formulas.adopt(problem.formulas);
    Claims demands = problem.demands(*exercise.logic);
    for (SignedFormula& demand : demands) demand.formula = ids[demand.formula];
    return demands == given.demands(*exercise.logic);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

std::string bareWords(std::string_view row) {
  const std::string text = lowerCase(PlainText(row).view());
  const std::size_t first = std::min(text.find_first_not_of(" \t*-_\"'"), text.size());
  return text.substr(first, text.find_last_not_of(" \t*_.!\"'") + 1 - first);
}

Statement statementIn(const Exercise& exercise, std::string_view row) {
  const std::string lower = lowerCase(PlainText(row).view());
  if (lower.find("valid") == std::string::npos && lower.find("satisfiable") == std::string::npos)
    return {};
  constexpr Statement kUnclear{std::nullopt, true};
  Statement statement;
  for (const Clause& clause : clausesOf(row)) {
    const ClauseReading reading = readClause(exercise, clause);
    if (!reading.mentionsVerdict) {
      // Such as the end of `valid, but not in C1`. A reason has other words in it.
      if (statement.verdict && reading.isUnderstood && (reading.denies || reading.isClassical))
        return kUnclear;
      continue;
    }
    if (!reading.named || !reading.isUnderstood) return kUnclear;
    if (reading.isClassical) continue;
    const Verdict verdict =
        (reading.named == Verdict::valid) != reading.denies ? Verdict::valid : Verdict::invalid;
    if (statement.verdict.value_or(verdict) != verdict) return kUnclear;
    statement.verdict = verdict;
  }
  return statement;
}

Work::Work(const Exercise& exercise, const std::vector<TextRow>& answer) : exercise_(&exercise) {
  for (const TextRow& row : answer) {
    const Statement statement = statementIn(exercise, row.text);
    if (statement.verdict && statement.verdict != exercise.verdict) wrongVerdictRow_ = row.number;
    if (statement.verdict) {
      const std::string_view rest = afterVerdict(row.text);
      // `p = t` or `t(p)`, but not a remark in brackets.
      const std::size_t bracket = rest.find('(');
      const bool hasValues =
          rest.find('=') != std::string_view::npos ||
          (bracket != std::string_view::npos && bracket > 0 && rest[bracket - 1] != ' ');
      if (hasValues && exercise.kind == Exercise::Kind::countermodel)
        rows_.push_back({rest, row.number});
    } else if (isSentence(exercise, row.text) && !heading(row.text, "Note:")) {
      hasSentence_ = true;
      hasUnclearVerdict_ = hasUnclearVerdict_ || statement.isUnclear;
    } else if (&row != answer.data() || !restates(exercise, row.text)) {
      rows_.push_back(row);
    }
  }
}

Assessment Work::withRemarks(Assessment assessment) const {
  if (wrongVerdictRow_ > 0 && assessment.mistakes.empty()) {
    assessment.mistakes.push_back(
        {"verdict", 0, wrongVerdictRow_,
         "the work shows that the problem is " +
             std::string(verdictWord(*exercise_->problem, exercise_->verdict)) +
             ", which is not the verdict given"});
    assessment.progress = 1;
  }
  if (hasUnclearVerdict_ || (hasSentence_ && !assessment.mistakes.empty())) {
    assessment.doubt = "has a sentence that was not read";
  }
  return assessment;
}

}  // namespace paratab
