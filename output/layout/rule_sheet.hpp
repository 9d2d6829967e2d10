#pragma once

#include <string>
#include <vector>

#include "calculus/notation/notation.hpp"

namespace paratab {

/// A logic with one of its rule sets.
struct CalculusOf {
  const Logic* logic;
  RuleSet set;
  /// What a sheet shows, as bits.
  enum Part : std::uint8_t { tables = 1, rules = 2, axioms = 4, all = 7 };
  unsigned parts = all;
  bool isGeneral = false;  ///< The logic has kGeneralN for its n, and stands for every n from 2.
};

/// A logic's data, written out in one style and ready to be laid out in any format.
struct RuleSheet {
  struct Table {
    std::string head;                  ///< Such as `A & B`.
    std::vector<std::string> columns;  ///< Values of the last argument; none below arity 2.
    std::vector<std::vector<std::string>> rows;  ///< The other arguments, then the entries.
    std::size_t argumentCells;
    std::string letter;  ///< The first argument.

    /// A heading for each cell of a row.
    [[nodiscard]] std::vector<std::string> header() const;
  };
  struct Rule {
    std::vector<std::string> premises;
    std::vector<std::vector<std::string>> alternatives;  ///< None if it closes the branch.
    std::string condition;                               ///< In ASCII, as the file has it.
  };
  struct Section {
    std::string key;
    std::string title;
    std::vector<Rule> rules;
    bool hasSigns = false;  ///< Its lines have commas, so a list of them needs another separator.
  };
  // Each set of values as a list of its members.
  std::vector<std::string> values;
  std::vector<std::string> designated;
  std::vector<std::pair<std::string, std::vector<std::string>>> sets;
  std::vector<std::pair<std::string, std::string>> abbreviations;
  std::vector<Table> tables;
  std::vector<Section> sections;
  std::vector<std::pair<std::string, std::string>> axioms;  ///< Each after its name.
};

/// How far a sheet spells out the rows of the logic's file.
struct SheetForm {
  bool isConcrete = false;  ///< With numbers for n and, where there are few, for the indices.
  /// In a concrete rule with no more branches than this, each line has one label.
  std::size_t mostBranches = 0;
};

/// In LaTeX's style, everything but the conditions is for math mode.
RuleSheet ruleSheet(const Logic& logic, RuleSet rules, const Style& style,
                    const SheetForm& form = {});
/// The sheet that a reader is given: concrete unless it is general, and with only the part asked
/// for.
RuleSheet sheetToRead(const CalculusOf& calculus, const Style& style, std::size_t mostBranches);
RuleSheet::Rule ruleInStyle(const Logic& logic, const RuleSchema& row, const Style& style);
RuleSheet::Table tableInStyle(const Logic& logic, Op op, const Style& style);

/// How to read the rules of a rule set.
std::string rulesNote(const Logic& logic, RuleSet rules);

}  // namespace paratab
