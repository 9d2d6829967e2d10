#pragma once

#include <optional>
#include <string>
#include <vector>

#include "calculus/errors.hpp"
#include "calculus/tableau.hpp"
#include "calculus/typed/line_grammar.hpp"

namespace paratab {

/// A row of a text, without its comment.
struct TextRow {
  std::string_view text;
  std::size_t number;  ///< In the file, from 1.
};
/// The rows that are not empty. `text` must outlive them.
std::vector<TextRow> rowsOf(std::string_view text, std::size_t firstNumber = 1);

/// The rows without their bullets, if each starts with one and a space. Otherwise a `-` negates.
std::vector<TextRow> withoutBullets(std::vector<TextRow> rows);

/// A result as `prove` prints it, or just a tableau, taken apart but not yet parsed.
struct TextRecord {
  // The headings that it has.
  std::string name;
  std::optional<TextRow> problem;
  std::string logic;
  bool isUsersLogic = false;
  std::optional<RuleSet> rules;
  std::string verdict;

  std::vector<TextRow> body;
  std::vector<std::vector<TextRow>> models;
};
std::vector<TextRecord> splitRecords(const std::vector<TextRow>& rows);

/// A tree of typed lines. Which of them form steps is not known yet.
struct TypedTableau {
  struct Notes {
    std::size_t row = 0;
    std::size_t endRow = 0;  ///< Of the mark that ends the branch.
    bool isNumbered = false;
    TypedJustification from;
    TypedJustification closure;
  };
  Tableau lines;             ///< With `closed` present but empty where a branch is marked closed.
  std::vector<Notes> notes;  ///< For each line.
  /// The rows that could not be read. The tree stops before the first of them.
  std::vector<InputError> errors;
};
TypedTableau readTypedTableau(RowReader& reader, const std::vector<TextRow>& rows);

/// The problem that a tableau's first lines state, for a text that does not say.
void takeProblemFromStart(const Logic& logic, RuleSet rules, const TypedTableau& typed,
                          Problem& problem);

/// Groups the lines into steps and fills in the justifications that were left out. Where no
/// reading is right, it gives the likeliest, which the checker then rejects with its reason.
/// It takes polynomial time, since a branch's lines do not depend on how they are justified.
Tableau inferSteps(const Logic& logic, const Problem& problem, RuleSet rules,
                   const TypedTableau& typed, Deadline& deadline);

}  // namespace paratab
