#pragma once

#include <string_view>
#include <vector>

#include "calculus/loading/logic_file.hpp"
#include "calculus/loading/outline.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// The generations of the first and the last file that give a connective a meaning.
struct Generations {
  std::size_t oldest = 0;
  std::size_t latest = 0;
};

// The parts of the loader, in the order in which they run. Each throws InputError.

void readValues(const Source& source, const Section& section, Logic& logic);
/// Reads labels, such as `T t[0..n-1]`, up to the end of `rest`.
ValueSet readValueList(const Source& source, std::string_view rest, const Logic& logic);
void readNamedSet(const Source& source, const Section& section, Logic& logic);
/// Declares the logic's own connectives, and gives the standard ones that lost a spelling.
std::vector<std::pair<Op, std::string_view>> readConnectives(const Source& source,
                                                             const std::vector<Section>& sections,
                                                             Logic& logic);
/// Notes in each section which connective it defines. Drops each abbreviation that a later file
/// replaces, and each table whose connective a later file makes an abbreviation.
std::map<Op, Generations> keepLatestMeanings(const Source& source, std::vector<Section>& tables,
                                             std::vector<Section>& abbreviations,
                                             const Logic& logic);
/// A later file's table for a connective replaces the entries that it gives.
void readTables(const Source& source, const std::vector<Section>& sections, Logic& logic);
void readAbbreviations(const Source& source, const std::vector<Section>& sections, Logic& logic);
/// Requires that one of the logic's own connectives has a meaning, and cannot be taken for a
/// standard one that has.
void requireOwnMeaning(const Source& source, const Section& section, Op op, const Logic& logic);
/// Whether a section whose first line goes on with `rest` holds for this logic's n.
bool applies(const Source& source, std::string_view rest, const Logic& logic);
RuleSchema readRule(const Source& source, std::string_view line, const Logic& logic, bool hasArrow);
/// Requires that each letter of a rule has a value by the time that it is used.
void requireBoundLetters(const Source& source, std::string_view line, const RuleSchema& rule,
                         bool branchesBindFormulas);
/// Reads all the files' textbook rules. A later rule replaces an older one with the same premises.
void readTextbook(const Source& source, const std::vector<Section>& sections, bool isBuiltIn,
                  Logic& logic);
/// Adds a general restriction: one with several premises or alternatives, or one that limits a
/// formula which does not contain its premise.
void addClauses(const Source& source, std::string_view line, const RuleSchema& rule, Logic& logic);
/// Reads a list such as `A, ~A, A^k where 1 <= k <= n`.
std::vector<Schema> readFormulasOverOneLetter(const Source& source, std::string_view line,
                                              const Logic& logic);
void readAlsoValued(const Source& source, const Section& section, Logic& logic);
/// Reads a section of needs or of keeps.
void readSupports(const Source& source, const Section& section, Logic& logic);
void addSupportRule(const Source& source, std::string_view line, const RuleSchema& rule,
                    bool isNeed, Logic& logic);
/// Imposes the frame conditions of the one section, if there is one, and finds those that the needs
/// and keeps bring about themselves.
void readFrame(const Source& source, const std::vector<Section>& sections, Logic& logic);
/// An inherited snapshot is dropped if it no longer tells the values apart.
void readSnapshot(const Source& source, const Section& section, bool isBuiltIn, Logic& logic);
void readMeaning(const Source& source, const Section& section, Logic& logic);
void readRestrictions(const Source& source, const Section& section, Logic& logic);
/// Reads a section of basic rules, derived rules or closure conditions.
void readRules(const Source& source, const Section& section, bool isBuiltIn, Logic& logic);
/// Reads all the files' axioms. With a `refute`, it verifies them and modus ponens: one of an older
/// file that no longer holds is dropped.
void readAxioms(const Source& source, const std::vector<Section>& sections, Refuter refute,
                Logic& logic);

}  // namespace paratab
