#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "calculus/check/checker.hpp"
#include "calculus/errors.hpp"

namespace paratab {

/// The version of the JSON format that is written, and the latest that is read.
constexpr int kJsonFormat = 1;

/// A result as it was read from JSON. Nothing in it has been verified.
struct StoredResult {
  const Logic* logic = nullptr;
  Problem problem;
  Result result;
  std::vector<Fault> faults;  ///< Found on the way, such as parents that form a cycle.
};

/// Gives the logic that a result names; `isUsers` says that it came from a user's file.
using LogicLookup = std::function<const Logic&(const std::string& name, bool isUsers)>;

/// Whether a proof is in JSON rather than typed, where a label may also start with a brace.
bool looksLikeJson(std::string_view text);

/// Reads each JSON object in `text`, one a line or indented, and hands it to `use`. One that is not
/// in paratab's format goes to `refuse`, if that is given. Otherwise, and for text that is not
/// JSON, it throws InputError. Errors have their place.
void readJsonResults(std::string_view text, const LogicLookup& lookup,
                     const std::function<void(StoredResult&)>& use,
                     const std::function<void(InputError&)>& refuse = {});

}  // namespace paratab
