// The CSV file in which the instructor marks what paratab could not, or overrules it.
#pragma once

#include "prover/classroom/spreadsheet.hpp"
#include "prover/course/marking/grading.hpp"

namespace paratab {

/// A row for each answer under review, with equal answers next to each other. If anything was typed
/// into the `earlier` file, all of that stays, and only new rows are added. Throws InputError if it
/// is another kind of file.
std::string reviewFile(const Assignment& assignment, const std::vector<Grade>& grades,
                       std::string_view earlier);

/// A row of such a file that the instructor has filled in.
struct HandMark {
  std::string student;
  std::string id;
  std::string exercise;
  std::string answer;  ///< The one that was marked, as `answerAsMarked` gives it.
  std::string score;   ///< Empty if there is only a comment.
  std::string comment;
};
/// A text that differs for any other answer. One that is missing, or has a picture, may hide any
/// work, so it stands for the very files that were handed in.
std::string answerAsMarked(const Grade& grade, std::size_t exercise);
/// The file with those of the marks filled in that are about these very answers.
std::string reviewFileWith(const Assignment& assignment, const std::vector<Grade>& grades,
                           const std::vector<HandMark>& marks);
/// The marks that `applyMarks` has put into the grades.
std::vector<HandMark> handMarksIn(const std::vector<Grade>& grades);

bool hasTypedMarks(const Spreadsheet& sheet);

/// Puts the file's scores and comments into the grades, and gives what the instructor should know.
/// Throws InputError, with its row, for a student, an exercise or a score that cannot be.
std::vector<std::string> applyMarks(const Spreadsheet& marks, const Assignment& assignment,
                                    std::vector<Grade>& grades);

}  // namespace paratab
