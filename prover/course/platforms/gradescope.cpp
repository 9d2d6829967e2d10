#include "prover/course/platforms/gradescope.hpp"

#include <nlohmann/json.hpp>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "prover/documents/bytes/zip.hpp"

namespace paratab {
namespace {

constexpr std::string_view kSetup = R"sh(#!/bin/sh
# paratab is a static program, so there is nothing to install.
chmod +x "$(dirname "$0")/paratab" 2>/dev/null || chmod +x /autograder/source/paratab
)sh";

constexpr std::string_view kRun = R"sh(#!/bin/sh
set -eu
# Gradescope copies this script to the folder above source/.
root=$(cd "$(dirname "$0")" && pwd)
[ -d "$root/source" ] || root=$(dirname "$root")
[ -x "$root/source/paratab" ] || chmod +x "$root/source/paratab"
mkdir -p "$root/results"
set -- --format gradescope -o "$root/results/results.json"
[ ! -f "$root/submission_metadata.json" ] || set -- "$@" --metadata "$root/submission_metadata.json"
exec "$root/source/paratab" grade "$root/source/assignment.toml" "$root/submission" "$@"
)sh";

}  // namespace

std::string autograderZip(std::vector<ArchiveFile> files, std::string program) {
  files.push_back({"setup.sh", std::string(kSetup), {}, true});
  files.push_back({"run_autograder", std::string(kRun), {}, true});
  files.push_back({"paratab", std::move(program), {}, true});
  return zipOf(files);
}

Student studentInMetadata(std::string_view json) {
  const nlohmann::json metadata = nlohmann::json::parse(json, nullptr, false);
  if (!metadata.is_object()) throw InputError(message("match.bad-metadata"));
  const auto users = metadata.find("users");
  if (users == metadata.end() || !users->is_array() || users->empty()) return {};
  const auto text = [&](const char* key) {
    const auto found = users->front().find(key);
    if (found == users->front().end() || !(found->is_string() || found->is_number())) {
      return std::string();
    }
    return found->is_string() ? printable(found->get<std::string>()) : found->dump();
  };
  return {text("name"), text("sid"), text("email")};
}

}  // namespace paratab
