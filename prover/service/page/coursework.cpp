// An instructor's assignment as a student sees it.

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/marking/grading.hpp"
#include "prover/course/setting/cover.hpp"
#include "prover/documents/bytes/encoding.hpp"
#include "prover/service/page/exercises.hpp"
#include "prover/service/page/request.hpp"

namespace paratab::service {
namespace {

constexpr Option kTypedAnswer{"answer", Type::text};

Json describeStudent(const Student& student) {
  if (student.label().empty()) return nullptr;
  return {{"name", student.name}, {"id", student.id}, {"email", student.email}};
}

Json openFile(Call& call) {
  const std::string text = decodeText(call.read(call.text(kFile)));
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

Json showAssignment(Call& call) {
  const Assignment& assignment = assignmentOf(call);
  Json students = Json::array();
  for (const Student& student : assignment.roster) students.push_back(describeStudent(student));
  const Assignment own = variantOf(call);
  Json exercises = Json::array();
  for (const Exercise& exercise : own.exercises) exercises.push_back(describeExercise(exercise));
  Json reply{{"title", assignment.title},
             {"language", assignment.language.substr(0, 2)},
             {"reveal", nameOf(assignment.reveal)},
             {"students", students},
             {"owner", describeStudent(assignment.owner)},
             {"exercises", exercises}};
  if (own.roster.size() < assignment.roster.size()) reply["variant"] = assignmentAsToml(own);
  return reply;
}

Json markAnswer(Call& call) {
  const std::string answer = call.text(kTypedAnswer);
  const Typesetting typesetting;
  const Mark mark = Grader(assignmentOf(call).prices)
                        .mark(variantOf(call).exercises.at(call.count(kExercise)), rowsOf(answer));
  const Reveal reveal = assignmentOf(call).reveal;
  if (reveal == Reveal::nothing) throw InputError(message("page.no-checks"));
  const char* outcome = mark.mistakes.empty() ? "right" : "wrong";
  Json reply{{"outcome", mark.isUnderReview() ? "unsure" : outcome}, {"feedback", Json::array()}};
  if (reveal == Reveal::correctness) return reply;
  reply["score"] = mark.score;
  reply["feedback"] = mark.feedback();
  if (mark.isUnderReview()) reply["feedback"].push_back(say("answer.unchecked", mark.doubt));
  return reply;
}

}  // namespace

Command openCommand() {
  return pageCommand<openFile>({&kFile});
}

Command assignmentCommand() {
  return pageCommand<showAssignment>({&kSource, &kStudent});
}

Command markCommand() {
  return pageCommand<markAnswer>({&kSource, &kStudent, &kExercise, &kTypedAnswer});
}

}  // namespace paratab::service
