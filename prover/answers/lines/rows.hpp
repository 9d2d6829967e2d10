// A typed text as rows and records, before any formula in it is read.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/proof/problem.hpp"
#include "calculus/proof/rule_name.hpp"

namespace paratab {

/// A row of a text, without its comment.
struct TextRow {
  std::string_view text;
  std::size_t number;  ///< In the file, from 1.
};
using TextRows = std::vector<TextRow>;

/// The rows that are not empty. `text` must outlive them.
TextRows rowsOf(std::string_view text, std::size_t firstNumber = 1);

/// How a line of an answer came to be there. Only what was typed counts as the student's work.
enum class LineOrigin : std::uint8_t {
  typed,
  implied,     ///< A sentence or a convention stands for it, as "by the deduction theorem" does.
  mended,      ///< A mend added or changed it.
  passedOver,  ///< It belongs to an attempt that was given up.
};

struct TextLemma {
  LemmaNumber number;
  std::size_t headingRow;
  TextRows rows{};
};

/// A result as `prove` prints it, or just an answer, taken apart but not yet read.
struct TextRecord {
  std::size_t firstRow = 0;  ///< Its number in the file.
  // The headings that it has.
  std::string name;
  std::optional<TextRow> problem;
  std::string logic;
  bool isUsersLogic = false;
  std::optional<RuleSet> rules;
  std::optional<TextRow> verdict;

  TextRows rows;  ///< All the others. The rest of the members share them out.
  TextRows body;
  std::vector<TextLemma> lemmas;
  bool hasMainHeading = false;
  std::vector<TextRows> models;
  /// For each model, the table and the diagram of its worlds as `prove` prints them, each with its
  /// heading.
  std::vector<TextRows> worlds;

  bool hasDiagramOfWorlds = false;

  bool isLiteral = false;  ///< A program laid it out, so no other layout was meant.

  /// The first word after `Verdict:`, in small letters.
  [[nodiscard]] std::string verdictWord() const;
  /// Whether the row `Verdict:` calls the work a derivation.
  [[nodiscard]] bool isDerivation() const {
    return verdict && verdict->text.find("(derivation") != std::string_view::npos;
  }
};

/// The two headings in a section of worlds, which are keywords of the format.
bool headsTableOfWorlds(std::string_view row);
bool headsDiagramOfWorlds(std::string_view row);

std::vector<TextRecord> splitRecords(const TextRows& rows);

}  // namespace paratab
