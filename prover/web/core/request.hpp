// What most requests share: a logic, a rule set, a problem, an assignment and attached files.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "prover/course/setting/assignment.hpp"

namespace paratab::web {

using Json = nlohmann::json;

/// The bytes that came with the current request, which refers to each by its position.
std::vector<std::string>& attachments();
const std::string& bytesOf(const Json& attached);
/// Bytes as a reply carries them.
Json asBytes(const std::string& bytes);

/// Takes the user's logic files, as texts by their names. Each request brings them all.
void useLogicFiles(const Json& files);
/// A built-in logic or one of those files. It lasts as long as the page. Throws InputError.
const Logic& logicNamed(const std::string& name);
/// What loading the logic files has remarked on since this was last asked.
std::vector<std::string> takeLogicRemarks();

const Logic& logicOf(const Json& request);
/// The page offers this beside the rule sets.
constexpr const char* kWithLemmas = "lemmas";
RuleSet rulesOf(const Json& request);
/// Two for `A -||- B`, and `problemOf` gives the one in the request's `direction`.
std::vector<Problem> problemsOf(const Json& request);
Problem problemOf(const Json& request);
/// It lasts until another is asked for.
const Assignment& assignmentOf(const Json& request);
/// The assignment as the request's student gets it, or the whole of it if there is no such student.
Assignment variantOf(const Json& request);

}  // namespace paratab::web
