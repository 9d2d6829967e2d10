#include "prover/course/assignment.hpp"

#include <algorithm>
#include <cmath>

#include "calculus/errors.hpp"
#include "calculus/syntax/problem_grammar.hpp"
#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "prover/search/decision.hpp"
#include "prover/search/prove.hpp"
#include "prover/search/truth_table.hpp"

namespace paratab {
namespace {

constexpr std::array<std::string_view, 4> kKindNames{"tableau", "countermodel", "verdict", "table"};

/// The words of a name in one order, so that `Doe, Jane` and `jane_doe` are alike.
std::string nameKey(std::string_view name) {
  std::vector<std::string> words(1);
  const std::string text = decodeText(name);
  for (const char c : lowerCase(PlainText(text).view())) {
    if (std::string_view(" ,._-'").find(c) == std::string_view::npos) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  std::sort(words.begin(), words.end());
  std::string key;
  for (const std::string& word : words) key += word.empty() ? "" : word + " ";
  return key;
}

/// Canvas runs a name's words together and drops accents, so one word in common is enough.
bool mayBeOnePerson(const std::string& listed, const std::string& given) {
  if (listed.empty() || given.empty() || !isAscii(listed) ||
      given.find("anon ") != std::string::npos)
    return true;
  for (std::size_t start = 0, end = listed.find(' '); end != std::string::npos;
       start = end + 1, end = listed.find(' ', start)) {
    if ((end > start + 1 || listed.size() <= 2) &&
        given.find(listed.substr(start, end - start)) != std::string::npos)
      return true;
  }
  return false;
}

}  // namespace

std::string_view nameOf(Exercise::Kind kind) {
  return kKindNames[static_cast<std::size_t>(kind)];
}

std::optional<Exercise::Kind> exerciseKindNamed(std::string_view name) {
  const auto* const found = std::find(kKindNames.begin(), kKindNames.end(), name);
  if (found == kKindNames.end()) return std::nullopt;
  return static_cast<Exercise::Kind>(found - kKindNames.begin());
}

const std::string& Student::label() const {
  if (!name.empty()) return name;
  return id.empty() ? email : id;
}

StudentIndex::StudentIndex(const std::vector<Student>& students) {
  for (std::size_t i = 0; i < students.size(); ++i) {
    const Student& student = students[i];
    ids_[student.id].insert(i);
    emails_[lowerCase(student.email)].insert(i);
    names_[nameKeys_.emplace_back(nameKey(student.name))].insert(i);
    for (const std::string& name :
         {student.id, student.email, student.email.substr(0, student.email.find('@')),
          student.name + " " + student.id}) {
      fileNames_[nameKey(name)].insert(i);
    }
  }
}

std::optional<std::size_t> StudentIndex::find(const Student& wanted) const {
  const std::string name = nameKey(wanted.name);
  for (const auto& [keys, key] :
       {std::pair(&ids_, wanted.id), std::pair(&emails_, lowerCase(wanted.email)),
        std::pair(&names_, name), std::pair(&fileNames_, name)}) {
    const auto found = keys->find(key);
    if (key.empty() || found == keys->end()) continue;
    if (keys == &ids_ && !mayBeOnePerson(nameKeys_[*found->second.begin()], name)) continue;
    return found->second.size() == 1 ? std::optional(*found->second.begin()) : std::nullopt;
  }
  return std::nullopt;
}

double Assignment::maxScore() const {
  double total = 0;
  for (const Exercise& exercise : exercises) total += exercise.points;
  return total;
}

void prepareExercise(Exercise& exercise) {
  constexpr double kSeconds = 20;
  constexpr std::size_t kMostRows = 1000;
  constexpr std::size_t kMostLines = 10'000;
  const Logic& logic = *exercise.logic;
  auto problem = std::make_shared<Problem>(parseProblem(logic, exercise.text));
  Deadline deadline(kSeconds);
  try {
    exercise.verdict = findValuation(logic, problem->formulas, problem->demands(logic), deadline)
                           ? Verdict::invalid
                           : Verdict::valid;
  } catch (const LimitReached&) {
    throw InputError("the problem is too hard to settle in 20 seconds: set a smaller one");
  }
  if (exercise.kind == Exercise::Kind::countermodel && exercise.verdict == Verdict::valid) {
    throw InputError("it asks for a countermodel, but the problem is " +
                     std::string(verdictWord(*problem, Verdict::valid)) + " in " + logic.name +
                     ": change the problem or the kind");
  }
  if (exercise.kind == Exercise::Kind::table &&
      truthTable(logic, *problem, kMostRows, deadline).limit != Limit::none) {
    throw InputError("its truth table has more than 1,000 rows: set a smaller problem");
  }
  if (exercise.kind == Exercise::Kind::tableau) {
    Problem copy = *problem;
    ProveOptions options;
    options.rules = exercise.rules;
    options.maxLines = kMostLines;
    if (prove(logic, copy, options, deadline).limit != Limit::none) {
      throw InputError(
          "its tableau has more than 10,000 lines: set a smaller problem, or rules = \"compact\"");
    }
  }
  exercise.problem = std::move(problem);
}

std::string pointsText(double points) {
  constexpr long long kScale = 10'000;
  const long long scaled = std::llround(points * kScale);
  std::string decimals = std::to_string(kScale + (scaled % kScale)).substr(1);
  decimals.erase(decimals.find_last_not_of('0') + 1);
  return std::to_string(scaled / kScale) + (decimals.empty() ? "" : "." + decimals);
}

}  // namespace paratab
