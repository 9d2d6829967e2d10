#pragma once

// A typed text as rows and records, before any formula in it is read.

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

/// The rows that are not empty. `text` must outlive them.
std::vector<TextRow> rowsOf(std::string_view text, std::size_t firstNumber = 1);

/// The rows without their bullets, if each starts with one and a space. Otherwise a `-` negates.
std::vector<TextRow> withoutBullets(std::vector<TextRow> rows);

/// What stands before a row's content.
struct Indentation {
  int column = 0;             ///< Of the content.
  std::optional<int> marker;  ///< The column of the `-` that starts a branch.
  std::size_t length = 0;
};

Indentation indentationOf(std::string_view row);

constexpr std::string_view kWorldsHeading = "Worlds";

/// What follows `key`, if the row starts with it.
std::optional<std::string_view> heading(std::string_view row, std::string_view key);
/// Whether the row is one of those that `prove` prints around a tableau, such as `Logic: C1`.
bool isHeading(std::string_view row);

struct LemmaMention {
  LemmaNumber number = 0;
  std::size_t length = 0;  ///< 0 if there is none.
};
/// Words such as `Lemma 2` at the start of a text.
LemmaMention lemmaAt(std::string_view text);

struct TextLemma {
  LemmaNumber number;
  std::size_t headingRow;
  std::vector<TextRow> rows{};
};

/// A result as `prove` prints it, or just a tableau, taken apart but not yet parsed.
struct TextRecord {
  std::size_t firstRow = 0;  ///< Its number in the file.
  // The headings that it has.
  std::string name;
  std::optional<TextRow> problem;
  std::string logic;
  bool isUsersLogic = false;
  std::optional<RuleSet> rules;
  std::string verdict;
  bool isDerivation = false;  ///< Its verdict says so.

  bool isLiteral = false;  ///< A program laid it out, so no other layout was meant.
  std::vector<TextRow> body;
  std::vector<TextLemma> lemmas;
  bool hasMainHeading = false;
  std::vector<std::vector<TextRow>> models;
  std::vector<std::vector<TextRow>> worlds;  ///< For each model, the rows below its `Worlds`.
};

std::vector<TextRecord> splitRecords(const std::vector<TextRow>& rows);

}  // namespace paratab
