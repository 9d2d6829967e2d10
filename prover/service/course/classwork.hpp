// A class on its way from files to marks. The program goes all the way in one request. The page
// takes several, since it must parse the documents' markup itself, and keeps the instructor's
// marks.
#pragma once

#include <map>
#include <set>

#include "prover/course/platforms/gradebook.hpp"
#include "prover/course/platforms/submissions.hpp"
#include "prover/course/records/hand_marks.hpp"
#include "prover/documents/text/markup.hpp"
#include "prover/service/course/course_files.hpp"

namespace paratab::service {

/// The page gives it once for each batch of files. Where a student is in two, the later one counts.
inline constexpr Option kSubmissions{"submissions", Type::input, "help.submissions", "PATH",
                                     operand | required};
inline constexpr Option kGradebook{"gradebook", Type::input, "help.gradebook", "FILE"};
inline constexpr Option kIdColumn{"id-column", Type::text, "help.id-column", "TEXT"};
inline constexpr Option kGradeColumn{"grade-column", Type::text, "help.grade-column", "TEXT"};
inline constexpr Option kFeedbackColumn{"feedback-column", Type::text, "help.feedback-column",
                                        "TEXT"};
inline constexpr Option kMaximumColumn{"maximum-column", Type::text, "help.maximum-column", "TEXT"};
/// The marks that the page keeps, in JSON.
inline constexpr Option kKeptMarks{"kept-marks", Type::text};
/// The page's reading of each piece of the documents' markup, in JSON.
inline constexpr Option kParsed{"parsed", Type::text};

struct Classwork {
  Assignment assignment;
  std::optional<Spreadsheet> gradebook{};
  GradebookColumns columns{};
  std::vector<Student> listed{};           ///< The gradebook's students.
  std::vector<Submission> submissions{};   ///< Until they are graded.
  std::set<std::string> resubmitted{};     ///< Whose files a later submission has changed.
  std::map<Markup, std::size_t> markup{};  ///< The position of each piece that the page parses.
  std::vector<Grade> unmarked{};           ///< Without the instructor's marks.
  std::vector<HandMark> marks{};
  std::vector<Grade> grades{};
  std::vector<Message> notesOnMarks{};
  bool takesProvisional = false;
};

// These take what the call's options name, and throw InputError.
void takeGradebook(const Call& call, Classwork& work);
void takeSubmissions(const Call& call, Classwork& work);

/// The class of the earlier reply that stands for the submissions.
const Classwork& earlierClass(const Call& call);
/// Gives the documents' markup as the page has parsed it.
MarkupParser parserOfPage(const Call& call, const Classwork& work);
/// The marks that the page keeps, each bound to its answer if that is in the class.
std::vector<HandMark> keptMarks(const Call& call, const Classwork& work);

}  // namespace paratab::service
