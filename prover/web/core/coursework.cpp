// An instructor's assignment, and the answer file that `paratab grade` reads.

#include "calculus/notation/styles.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/text.hpp"
#include "prover/course/marking/answer_file.hpp"
#include "prover/course/marking/grading.hpp"
#include "prover/course/setting/cover.hpp"
#include "prover/web/core/exercises.hpp"
#include "prover/web/core/jobs.hpp"

namespace paratab::web {
namespace {

const std::vector<Exercise>& exercisesOf(const Json& request) {
  const Assignment& assignment = assignmentOf(request);
  return assignment.roster.empty() ? assignment.exercises
                                   : assignment.variants.at(request.at("student"));
}

Json describeStudent(const Student& student) {
  if (student.label().empty()) return nullptr;
  return {{"name", student.name}, {"id", student.id}, {"email", student.email}};
}

}  // namespace

Json openFile(const Json& request) {
  const std::string text = decodeText(bytesOf(request.at("bytes")));
  const Cover cover = readCover(text);
  const auto has = [&](const char* piece) {
    return ("\n" + text).find(piece) != std::string::npos;
  };
  if (cover.assignment.empty() && (!has("\n##") || has("[[exercise") || has("\nexercise"))) {
    return {{"text", text}, {"source", text}};
  }
  return {{"text", text},
          {"source", cover.assignment},
          {"saved", {{"title", cover.title}, {"author", describeStudent(cover.author)}}}};
}

Json readAnswers(const Json& request) {
  const std::string text = request.at("text");
  Json answers = Json::array();
  for (const std::vector<TextRow>& rows : splitAnswers(exercisesOf(request), text).answers) {
    answers.push_back(joined(rows, "\n", &TextRow::text));
  }
  return {{"answers", answers}};
}

Json showAssignment(const Json& request) {
  const Assignment& assignment = assignmentOf(request);
  Json students = Json::array();
  for (const Student& student : assignment.roster) students.push_back(describeStudent(student));
  Json exercises = Json::array();
  for (const Exercise& exercise : exercisesOf(request)) {
    exercises.push_back(describeExercise(exercise));
  }
  return {{"title", assignment.title},
          {"language", assignment.language.substr(0, 2)},
          {"reveal", nameOf(assignment.reveal)},
          {"students", students},
          {"owner", describeStudent(assignment.owner)},
          {"exercises", exercises}};
}

Json markAnswer(const Json& request) {
  const std::string answer = request.at("answer");
  const Typesetting typesetting;
  const Mark mark = Grader(assignmentOf(request).prices)
                        .mark(exercisesOf(request).at(request.at("exercise")), rowsOf(answer));
  const Reveal reveal = assignmentOf(request).reveal;
  if (reveal == Reveal::nothing) throw InputError(message("page.no-checks"));
  const char* outcome = mark.mistakes.empty() ? "right" : "wrong";
  Json reply{{"outcome", mark.isUnderReview() ? "unsure" : outcome}, {"feedback", Json::array()}};
  if (reveal == Reveal::correctness) return reply;
  reply["score"] = mark.score;
  reply["feedback"] = mark.feedback();
  if (mark.isUnderReview()) reply["feedback"].push_back(say("answer.unchecked", mark.doubt));
  return reply;
}

Json writeAnswers(const Json& request) {
  Assignment own = assignmentOf(request);
  if (!own.roster.empty()) own = own.variantOf(request.at("student"));
  const Json& author = request.at("author");
  own.owner = {author.at("name"), author.at("id"), author.at("email")};
  const Speaking speaking(*Catalogue::named(own.language));
  std::string text = coverOf(own);
  for (std::size_t i = 0; i < own.exercises.size(); ++i) {
    const Exercise& exercise = own.exercises[i];
    text += "\n## " + exercise.id + "\n";
    if (exercise.problem) {
      text += "# " +
              say("task.in-logic", exercise.logic->name,
                  problemAsText(*exercise.logic, *exercise.problem, asciiStyle())) +
              "\n";
    }
    const std::string answer = request.at("answers").at(i);
    for (const std::string_view line : splitLines(answer)) {
      const bool isEssay = exercise.kind == Exercise::Kind::manual;
      text += (isHeading(own.exercises, line) || (isEssay && line.starts_with("# ")) ? "> " : "") +
              std::string(line) + "\n";
    }
  }
  return {{"text", text + enclosureOf(own)}};
}

}  // namespace paratab::web
