#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "calculus/proof/derivation.hpp"
#include "calculus/proof/fault.hpp"
#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {

/// A result as it was read from JSON. Nothing in it has been verified.
struct StoredResult {
  const Logic* logic = nullptr;
  Problem problem;
  Result result;
  std::optional<RuleSet> rules;
  std::vector<Fault> faults;  ///< Found on the way, such as parents that form a cycle.
  std::optional<Derivation> derivation;
  std::vector<std::size_t> derivationIds;  ///< What the file calls each of its lines.
};

/// Gives the logic that a result names; `isUsers` says that it came from a user's file.
using LogicLookup = std::function<const Logic&(const std::string& name, bool isUsers)>;

/// Whether a proof is in JSON rather than typed, where a label may also start with a brace.
bool looksLikeJson(std::string_view text);

/// One object of a file of results, or a stretch of text that stands in the place of one.
struct JsonRecord {
  std::string_view text;
  std::size_t line;  ///< Where it starts in the file.
};

/// The records of a text, one a line or indented.
std::vector<JsonRecord> splitJsonRecords(std::string_view text);

/// Throws InputError, with its place, for a record that is no result in paratab's format.
StoredResult readJsonResult(const JsonRecord& record, const LogicLookup& lookup);

}  // namespace paratab
