#include "prover/native/gradescope.hpp"

#include <nlohmann/json.hpp>

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/system/files.hpp"

#ifdef __linux__
#include <sys/auxv.h>
#endif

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

bool isStaticLinuxProgram() {
#ifdef __linux__
  // The address of the dynamic loader, which a static program does not have.
  return ::getauxval(AT_BASE) == 0;
#else
  return false;
#endif
}

}  // namespace

std::string autograderZip(std::vector<ArchiveFile> files) {
  if (!isStaticLinuxProgram()) {
    throw InputError(
        "Gradescope needs a static Linux build of paratab, and this is not one: use ./run on "
        "Debian or Ubuntu, or the release tarball");
  }
  files.push_back({"setup.sh", std::string(kSetup), {}, true});
  files.push_back({"run_autograder", std::string(kRun), {}, true});
  files.push_back({"paratab", readFile("/proc/self/exe", kMaxArchiveBytes), {}, true});
  return zipOf(files);
}

Student studentInMetadata(std::string_view json) {
  const nlohmann::json metadata = nlohmann::json::parse(json, nullptr, false);
  if (!metadata.is_object()) throw InputError("the submission's metadata is not a JSON object");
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
