// What an assignment gives to students and to its instructor, in the current language.
#pragma once

#include "calculus/notation/notation.hpp"
#include "prover/course/setting/assignment.hpp"

namespace paratab {

/// The exercise's task as a sentence, without its problem.
std::string taskOf(const Exercise& exercise);
/// Whether the answer to the exercise is a Kripke model.
bool asksForWorlds(const Exercise& exercise);
/// How to write a line under these rules, with each sample between two `quote`s. Empty unless they
/// are a textbook's.
std::string lineAdvice(const Logic& logic, RuleSet rules, const Style& style,
                       const std::string& quote);
/// The sentence that gives the first lines of the exercise's tableau, without its full stop. The
/// notation is that of the `problem`, whose start must have been prepared.
std::string startOf(const Exercise& exercise, const Problem& problem, const Notation& notation,
                    const std::string& quote);
/// A sentence that lists the theorems which may be cited; empty if there are none.
std::string theoremsOf(const Exercise& exercise, const Style& style);
/// The exercise's verdict with its evidence, by its own rules if it asks for a tableau. Nothing if
/// it has no verdict that the kernel has accepted.
std::optional<Finding> checkedSolutionOf(const Exercise& exercise);

// The text files are for an assignment without a roster.
/// An answer file with the headings and the tasks, for a student to fill in.
std::string blankAnswers(const Assignment& assignment);
/// An answer file that earns full marks.
std::string answerKey(const Assignment& assignment);

// These are LaTeX documents with a part for each student of the roster, or one for everybody.
std::string sheetAsLatex(const Assignment& assignment);
/// With the trees, tables and countermodels.
std::string keyAsLatex(const Assignment& assignment);

/// For an assignment with a roster, a sheet that is no student's and says so.
std::string specimenSheetAsLatex(const Assignment& assignment);

}  // namespace paratab
