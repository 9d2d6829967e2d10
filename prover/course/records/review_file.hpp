// The CSV file in which the instructor marks what paratab could not, or overrules it. The grades
// that these functions take have no hand marks yet.
#pragma once

#include "prover/course/platforms/spreadsheet.hpp"
#include "prover/course/records/hand_marks.hpp"

namespace paratab {

/// The `earlier` file, which may be empty, with a row for each answer that is under review once
/// the `marks` are applied. Equal answers stand next to each other. All that was typed stays, and
/// rows that name no answer are bound to theirs. Throws InputError if it is another kind of file.
std::string reviewFile(const Assignment& assignment, const std::vector<Grade>& grades,
                       std::string_view earlier, const std::vector<HandMark>& marks = {});

/// A note for each answer that waits in the file, and in whose place the run has a final one.
std::vector<Message> notesOnReplacedAnswers(const Spreadsheet& sheet, const Assignment& assignment,
                                            const std::vector<Grade>& grades);

/// A new file that has all the marks, whether or not they count, and the rows left to review.
std::string reviewFileWith(const Assignment& assignment, const std::vector<Grade>& grades,
                           const std::vector<HandMark>& marks);

/// The rows that have a score or a comment. Throws InputError if it is another kind of file.
std::vector<HandMark> marksInFile(const Spreadsheet& sheet, const Assignment& assignment);

}  // namespace paratab
