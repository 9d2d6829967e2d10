#include "prover/course/classwork/reports.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/words.hpp"
#include "output/json/json_writer.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/csv.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {
namespace {

/// A score that was never given stays blank, so that it cannot pass for a zero.
std::vector<std::string> scoreCells(const Assignment& assignment, const Grade& grade,
                                    const std::string& blank, const std::string& provisional) {
  std::vector<std::string> cells;
  for (const Mark& mark : grade.marks) {
    cells.push_back(pointsText(mark.score) + (mark.isUnderReview() ? provisional : ""));
  }
  cells.resize(assignment.exercises.size(), blank);
  cells.push_back(grade.isGraded
                      ? pointsText(grade.score()) + (grade.isUnderReview() ? provisional : "")
                      : blank);
  return cells;
}

const char* statusOf(const Grade& grade) {
  return grade.isGraded && !grade.isUnderReview() ? "final" : "review";
}

/// The lines under their heading, or nothing if there are none.
std::string sectionOf(const char* heading, const std::string& lines) {
  return lines.empty() ? "" : "\n" + say(heading) + "\n" + lines;
}

std::string commonMistakes(const Assignment& assignment, const std::vector<Grade>& grades) {
  constexpr std::size_t kMostListed = 3;
  std::string out;
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    // For each kind, how many students made it, and how many of them got each message.
    std::map<std::string, std::pair<std::size_t, std::map<std::string, std::size_t>>> byKind;
    for (const Grade& grade : grades) {
      std::set<std::string> kinds;
      for (std::size_t m = 0;
           grade.isGraded && !grade.marks[i].isByHand && m < grade.marks[i].mistakes.size(); ++m) {
        const Mistake& mistake = grade.marks[i].mistakes[m];
        const std::string kind(nameOf(mistake.kind));
        if (!kinds.insert(kind).second) continue;
        ++byKind[kind].first;
        ++byKind[kind].second[wordsOf(mistake.why)];
      }
    }
    std::vector<std::pair<std::size_t, std::string>> ranked;
    for (const auto& [kind, tally] : byKind) {
      const auto typical =
          std::max_element(tally.second.begin(), tally.second.end(),
                           [](const auto& a, const auto& b) { return a.second < b.second; });
      ranked.emplace_back(tally.first, say("summary.example", kind, typical->first));
    }
    std::stable_sort(ranked.begin(), ranked.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });
    ranked.resize(std::min(ranked.size(), kMostListed));
    for (const auto& [count, what] : ranked) {
      out += "  " + say("summary.mistake", assignment.exercises[i].id, count, what) + "\n";
    }
  }
  return out;
}

}  // namespace

std::string gradesAsText(const Assignment& assignment, const std::vector<Grade>& grades) {
  std::vector<std::vector<std::string>> rows{{say("summary.student")}, {say("summary.points")}};
  for (const Exercise& exercise : assignment.exercises) {
    rows[0].push_back(exercise.id);
    rows[1].push_back(pointsText(exercise.points));
  }
  rows[0].emplace_back(say("summary.total"));
  rows[1].push_back(pointsText(assignment.maxScore()));
  std::multiset<std::string> names;
  for (const Grade& grade : grades) names.insert(grade.student.label());
  std::string flags;
  std::string byHand;
  const bool isProvisional =
      std::any_of(grades.begin(), grades.end(), std::mem_fn(&Grade::isUnderReview));
  for (const Grade& grade : grades) {
    const Student& student = grade.student;
    const std::string who =
        names.count(student.label()) > 1 ? student.labelWithId() : student.label();
    std::vector<std::string>& row = rows.emplace_back(scoreCells(assignment, grade, "-", "?"));
    row.insert(row.begin(), who);
    const std::vector<std::string> all = grade.allFlags();
    if (!all.empty()) row.emplace_back(say("summary.flagged"));
    for (const Mark& mark : grade.marks) {
      if (!mark.isByHand && mark.comment.empty()) continue;
      byHand += "  " + say("summary.own-mark", who, mark.id, pointsText(mark.score)) +
                (mark.comment.empty() ? "" : ". " + mark.comment) + "\n";
    }
    for (const std::string& flag : all) {
      flags += "  " + say(grade.isGraded ? "summary.flag" : "summary.not-graded", who, flag) + "\n";
    }
  }
  return (assignment.title.empty() ? "" : assignment.title + "\n\n") + inColumns(rows) +
         (isProvisional ? "\n" + say("summary.provisional") + "\n" : "") +
         sectionOf("summary.flags", flags) + sectionOf("summary.own-marks", byHand) +
         sectionOf("summary.mistakes", commonMistakes(assignment, grades));
}

std::string gradesAsJson(const Assignment& assignment, const std::vector<Grade>& grades) {
  std::string out;
  for (const Grade& grade : grades) {
    JsonWriter json;
    json.openObject().key("student").text(grade.student.label());
    if (!grade.student.id.empty()) json.key("id").text(grade.student.id);
    json.key("score")
        .raw(grade.isGraded ? pointsText(grade.score()) : "null")
        .key("max_score")
        .raw(pointsText(assignment.maxScore()));
    json.key("status").text(statusOf(grade));
    if (const std::vector<std::string> flags = grade.allFlags(); !flags.empty()) {
      json.key("flags").texts(flags);
    }
    json.key("exercises").openList();
    for (const Mark& mark : grade.marks) {
      json.openObject()
          .key("id")
          .text(mark.id)
          .key("score")
          .raw(pointsText(mark.score))
          .key("max_score")
          .raw(pointsText(mark.maxScore));
      json.key("status")
          .text(mark.isUnderReview() ? "review" : "final")
          .key("feedback")
          .texts(mark.feedback());
      if (mark.isUnderReview()) json.key("reason").text(mark.doubt);
      if (!mark.comment.empty()) json.key("comment").text(mark.comment);
      json.closeObject();
    }
    out += json.closeList().closeObject().line();
  }
  return out;
}

std::string gradesAsCsv(const Assignment& assignment, const std::vector<Grade>& grades) {
  std::vector<std::string> header{"student", "id"};
  for (const Exercise& exercise : assignment.exercises) header.push_back(exercise.id);
  header.insert(header.end(), {"score", "max_score", "flags", "status"});
  std::string out = csvRow(header);
  for (const Grade& grade : grades) {
    std::vector<std::string> cells = scoreCells(assignment, grade, "", "");
    cells.insert(cells.begin(), {grade.student.label(), grade.student.id});
    cells.insert(cells.end(), {pointsText(assignment.maxScore()), joined(grade.allFlags(), "; "),
                               statusOf(grade)});
    out += csvRow(cells);
  }
  return out;
}

std::string scoreAsText(const Mark& mark) {
  const std::string score =
      say("feedback.mark", mark.id, pointsText(mark.score), pointsText(mark.maxScore));
  return mark.isUnderReview() ? say("feedback.provisional", score) : score;
}

std::string feedbackAsText(const Assignment& assignment, const Grade& grade) {
  std::string total = grade.isGraded ? say("feedback.score", pointsText(grade.score()),
                                           pointsText(assignment.maxScore()))
                                     : say("feedback.not-graded");
  if (grade.isUnderReview()) total = say("feedback.provisional", total);
  std::string out = (assignment.title.empty() ? "" : assignment.title + "\n") +
                    grade.student.label() + ": " + total + "\n";
  for (const std::string& flag : grade.flags) out += say("review.note", flag) + "\n";
  for (const Mark& mark : grade.marks) {
    out += "\n" + scoreAsText(mark) + "\n";
    for (const std::string& line : mark.feedback()) out += "  " + line + "\n";
  }
  return out;
}

std::string gradeAsGradescope(const Assignment& assignment, const Grade& grade) {
  const Reveal reveal = assignment.statesReveal ? assignment.reveal : Reveal::nothing;
  const bool isHeldBack = grade.isGraded && reveal != Reveal::everything;
  const char* const visibility = isHeldBack ? "after_published" : "visible";
  std::vector<std::string> output = grade.flags;
  if (isHeldBack) output.insert(output.begin(), say("feedback.held-back"));
  if (!grade.isGraded) output.insert(output.begin(), say("feedback.submit-again"));
  JsonWriter json;
  // Gradescope needs a number, so here alone an ungraded submission has 0, with the reason on top.
  // It shows no total while any test is held back.
  json.openObject().key("score").raw(pointsText(grade.score()));
  json.key("output").text(joined(output, "\n"));
  json.key("visibility").text(reveal == Reveal::nothing ? visibility : "visible");
  for (const char* key : {"output_format", "test_output_format", "test_name_format"}) {
    json.key(key).text("text");
  }
  const auto openTest = [&](const char* name, const Mark& mark, const char* shown) {
    json.openObject().key("name").text(say(name, mark.id)).key("number").text(mark.id);
    json.key("status").text(mark.mistakes.empty() && !mark.isUnderReview() ? "passed" : "failed");
    json.key("output_format").text("text").key("visibility").text(shown);
  };
  json.key("tests").openList();
  for (const Mark& mark : grade.marks) {
    std::vector<std::string> feedback = mark.feedback();
    if (mark.isUnderReview()) feedback.insert(feedback.begin(), scoreAsText(mark));
    openTest("feedback.exercise", mark, visibility);
    json.key("score").raw(pointsText(mark.score)).key("max_score").raw(pointsText(mark.maxScore));
    json.key("output").text(joined(feedback, "\n")).closeObject();
  }
  for (const Mark& mark : grade.marks) {
    if (reveal != Reveal::correctness || mark.isUnderReview()) continue;
    openTest("feedback.right-or-wrong", mark, "visible");
    json.closeObject();
  }
  return json.closeList().closeObject().line();
}

}  // namespace paratab
