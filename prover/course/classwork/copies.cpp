#include "prover/course/classwork/copies.hpp"

#include <algorithm>
#include <map>

#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/text.hpp"

namespace paratab {
namespace {

std::string withoutSpace(std::string text) {
  std::erase_if(text, [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
  return text;
}

std::string namesOf(std::vector<std::string> names) {
  constexpr std::size_t kMostNamed = 3;
  const std::size_t more = names.size() - std::min(names.size(), kMostNamed);
  names.resize(names.size() - more);
  return more == 0 ? joined(names, ", ") : say("copy.others", joined(names, ", "), more);
}

/// Whether the answer has a heading or a remark that paratab prints in some language, or a macro of
/// its LaTeX. A pasted result shows in nothing else.
bool hasOurWords(const std::string& answer) {
  static const std::vector<std::string> kSigns = [] {
    std::vector<std::string> signs = translationsOf(message("latex.others"));
    for (const std::string& words : translationsOf(message("meaning.both"))) {
      signs.push_back("(" + words);
    }
    for (const std::string& words : translationsOf(message("meaning.fails"))) {
      signs.push_back("(" + words + ")");
    }
    signs.insert(signs.end(), {"─┼─", "\\ptLabel", "\\ptStep"});
    return signs;
  }();
  const auto has = [&](std::string_view words) { return answer.find(words) != std::string::npos; };
  return (has("Logic:   ") && has("Verdict: ")) || std::any_of(kSigns.begin(), kSigns.end(), has);
}

/// The tree as `prove` draws it, unless it is so short that a student could well write the same.
/// The ASCII form is no sign of copying, since the web page writes a student's own work in that
/// form.
std::optional<std::string> ourTreeFor(const Exercise& exercise) {
  constexpr std::size_t kFewestLines = 8;
  if (exercise.kind != Exercise::Kind::tableau ||
      exercise.solution->result().tableau.size() < kFewestLines) {
    return std::nullopt;
  }
  const Finding& solution = *exercise.solution;
  return withoutSpace(tableauAsText(solution.logic(), solution.problem(), solution.result().tableau,
                                    solution.rules(), {}));
}

/// Whether the answer has every atom of the problem, as an answer to it would.
bool hasAtomsOf(const std::string& answer, const Problem& problem) {
  for (FormulaId id = 0; id < problem.formulas.size(); ++id) {
    if (problem.formulas.op(id) == kAtom &&
        answer.find(problem.formulas.name(id)) == std::string::npos) {
      return false;
    }
  }
  return true;
}

}  // namespace

void noteCopies(const Assignment& assignment, std::vector<Grade>& grades) {
  // Anyone can make the same short mistake.
  constexpr std::size_t kFewestBytes = 40;
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    const std::optional<std::string> ours = ourTreeFor(assignment.exercises[i]);
    std::map<std::string, std::vector<Grade*>> alike;
    for (Grade& grade : grades) {
      if (!grade.isGraded) continue;
      const Mark& mark = grade.marks[i];
      const std::string text = withoutSpace(mark.answer);
      if (hasOurWords(mark.answer) || text == ours) {
        grade.copies.push_back(say("copy.output", mark.id));
      }
      if (!mark.mistakes.empty() && text.size() >= kFewestBytes) alike[text].push_back(&grade);
    }
    for (const auto& [text, group] : alike) {
      for (Grade* grade : group) {
        std::vector<std::string> others;
        for (const Grade* other : group) {
          const bool isTeammate =
              !other->student.group.empty() && other->student.group == grade->student.group;
          if (other != grade && !isTeammate) others.push_back(other->student.label());
        }
        if (!others.empty()) {
          grade->copies.push_back(say("copy.same", grade->marks[i].id, namesOf(std::move(others))));
        }
      }
    }
  }
}

void noteOthersVariants(const Assignment& assignment, std::size_t place, Grader& grader,
                        Grade& grade) {
  // Each variant that is tried marks the answer again, so their number and its bytes are limited.
  constexpr std::size_t kMostTried = 30;
  constexpr std::size_t kLongestTried = 10'000;
  // A copied answer may have a slip or two, so this share of the points counts as a fit.
  constexpr double kNearlyRight = 0.75;
  for (std::size_t i = 0; i < grade.marks.size(); ++i) {
    const Mark& mark = grade.marks[i];
    const Exercise& own = assignment.variants[place][i];
    // A wrong verdict is right for half the class, so it is no sign of copying.
    if (own.kind == Exercise::Kind::verdict || own.kind == Exercise::Kind::manual ||
        mark.mistakes.empty() || mark.score >= kNearlyRight * mark.maxScore ||
        mark.answer.empty() || mark.answer.size() > kLongestTried ||
        mark.mistakes[0].kind == Mistake::Kind::tooLong) {
      continue;
    }
    std::map<std::string, bool> fits{{own.text, false}};
    std::vector<std::string> owners;
    for (std::size_t other = 0; other < assignment.roster.size(); ++other) {
      const Exercise& theirs = assignment.variants[other][i];
      if (!fits.contains(theirs.text) && fits.size() <= kMostTried &&
          hasAtomsOf(mark.answer, *theirs.problem)) {
        fits[theirs.text] =
            grader.mark(theirs, rowsOf(mark.answer)).score >= kNearlyRight * mark.maxScore;
      }
      if (fits.contains(theirs.text) && fits[theirs.text]) {
        owners.push_back(assignment.roster[other].label());
      }
    }
    if (!owners.empty()) {
      grade.copies.push_back(say("copy.variant", mark.id, namesOf(std::move(owners))));
    }
  }
}

}  // namespace paratab
