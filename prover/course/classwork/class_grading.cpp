#include "prover/course/classwork/class_grading.hpp"

#include <algorithm>
#include <atomic>

#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/classwork/copies.hpp"
#include "prover/course/classwork/placement.hpp"
#include "prover/course/classwork/versions.hpp"
#include "prover/course/setting/cover.hpp"
#include "prover/documents/bytes/archive.hpp"
#include "prover/documents/text/documents.hpp"

namespace paratab {
namespace {

/// A submission's files as one text.
struct Answers {
  std::string text;
  std::vector<AnswerText> files;
  std::vector<std::string> flags;
  bool hasUnreadFile = false;
  std::uint64_t checksum = 0;
  Cover cover;
  Student student;
};

Answers answersIn(const Submission& submission, const MarkupParser& parse,
                  const Catalogue& language) {
  Answers answers;
  std::vector<std::string> empty;
  for (const ArchiveFile& file : submission.files) {
    // The checksum is stored with marks, so it takes the assignment's language, and not the run's.
    const std::string fault = file.fault ? language.word(*file.fault) : "";
    answers.checksum += checksumOf(file.bytes) + checksumOf(fault) + file.unreadSize;
    AnswerText& part = answers.files.emplace_back(AnswerText{file.name(), std::nullopt});
    try {
      if (file.fault) throw InputError(*file.fault);
      const std::string text = textOfDocument(file.bytes, parse);
      if (trimmed(text).empty()) {
        empty.push_back(file.name());
      } else {
        part.text = text;
      }
    } catch (const InputError& error) {
      answers.flags.push_back(file.name() + ": " + wordsOf(error));
      answers.hasUnreadFile = true;
    }
  }
  sortByVersion(answers.files);
  std::vector<std::string> read;
  std::set<std::string_view> texts;
  for (const AnswerText& file : answers.files) {
    if (!file.text || !texts.insert(*file.text).second) continue;
    read.push_back(file.fileName);
    answers.text += *file.text + "\n";
  }
  // Beside a file, the platform's own text box is usually empty.
  for (std::size_t i = 0; i < empty.size() && read.empty(); ++i) {
    answers.flags.push_back(empty[i] + ": " + say("file.empty"));
  }
  if (submission.files.empty()) answers.flags.emplace_back(say("flag.nothing"));
  if (read.size() > 1) {
    answers.flags.push_back(say("flag.several-files", joined(read, ", " + say("word.then") + " ")));
  }
  answers.cover = readCover(answers.text);
  answers.student = submission.student;
  // The web page names a file after both the name and the number in it.
  const Student& author = answers.cover.author;
  if (answers.student.id.empty() && !author.id.empty() &&
      answers.student.name == author.name + " " + author.id) {
    answers.student = author;
  }
  return answers;
}

Grade gradeOne(const Assignment& assignment, const Answers& answers, const Placement& placement,
               Grader& grader) {
  std::vector<std::string> flags = answers.flags;
  Grade grade;
  if (!placement.fault.empty()) {
    flags.push_back(placement.fault);
  } else if (!answers.text.empty()) {
    const std::vector<Exercise>& exercises =
        placement.places.empty() ? assignment.exercises : assignment.variants[placement.places[0]];
    grade = grader.grade(exercises, answers.text);
    doubtVersions(exercises, answers.files, grade);
  }
  for (Mark& mark : grade.marks) {
    if (answers.hasUnreadFile && mark.answer.empty() && mark.maxScore > 0) {
      mark.doubt = say("doubt.unread-file");
    }
  }
  grade.hasUnreadParts = grade.hasUnreadParts || answers.hasUnreadFile;
  grade.student = answers.student;
  grade.filesChecksum = answers.checksum;
  if (!placement.places.empty()) grade.variant = placement.places[0];
  if (const std::string& title = answers.cover.title;
      !title.empty() && !assignment.title.empty() && title != assignment.title) {
    grade.copies.push_back(say("flag.other-title", title));
  }
  if (!placement.places.empty() && !placement.isWholeGroup) {
    const Student& listed = assignment.roster[placement.places[0]];
    grade.student.name = listed.name;
    grade.student.email = listed.email;
    // The platform's id is the one that its gradebook knows.
    if (grade.student.id.empty()) {
      grade.student.id = listed.id;
      grade.student.platform = Platform::none;
    }
  }
  grade.flags.insert(grade.flags.begin(), flags.begin(), flags.end());
  return grade;
}

}  // namespace

std::vector<Grade> gradeClass(const Assignment& assignment,
                              const std::vector<Submission>& submissions, const ClassTools& tools,
                              const std::vector<Student>& gradebook) {
  std::vector<Answers> answers;
  answers.reserve(submissions.size());
  for (const Submission& submission : submissions) {
    answers.push_back(
        answersIn(submission, tools.parseMarkup, *Catalogue::named(assignment.language)));
  }
  const std::vector<Placement> placements =
      placeOnRoster(assignment, authorsOf(answers), gradebook);
  std::vector<int> handedIn(assignment.roster.size());
  for (const Placement& placement : placements) {
    for (const std::size_t place : placement.places) ++handedIn[place];
  }
  std::vector<Grade> grades(submissions.size());
  const StudentIndex roster(assignment.roster);
  const Catalogue& language = Catalogue::current();
  std::atomic<std::size_t> next = 0;
  tools.runWorkers(submissions.size(), [&] {
    const Speaking speaking(language);
    Grader grader(assignment.prices);
    for (std::size_t i = next++; i < submissions.size(); i = next++) {
      const std::vector<std::size_t>& places = placements[i].places;
      grades[i] = gradeOne(assignment, answers[i], placements[i], grader);
      if (!places.empty()) noteOthersVariants(assignment, places[0], grader, grades[i]);
      const Student& author = answers[i].cover.author;
      if (const auto place = places.empty() ? std::nullopt : roster.find(author);
          place && !isAmong(*place, places)) {
        grades[i].copies.push_back(say("flag.other-author", author.labelWithId()));
      }
      if (placements[i].nameDiffers) {
        grades[i].flags.push_back(say("flag.other-name", submissions[i].student.name));
      }
      if (std::any_of(places.begin(), places.end(),
                      [&](std::size_t place) { return handedIn[place] > 1; })) {
        grades[i].flags.emplace_back(say("flag.two-submissions"));
      }
    }
  });
  noteCopies(assignment, grades);
  for (std::size_t i = 0; i < handedIn.size(); ++i) {
    if (handedIn[i] == 0) {
      grades.push_back({assignment.roster[i], false, {say("flag.nothing")}, {}, {}, false, i});
    }
  }
  return grades;
}

}  // namespace paratab
