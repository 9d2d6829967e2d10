#pragma once

#include "prover/course/setting/assignment.hpp"
#include "prover/documents/bytes/archive.hpp"

namespace paratab {

/// The zip to upload: the two scripts, the static `program`, and `files`, with `assignment.toml`
/// among them.
std::string autograderZip(std::vector<ArchiveFile> files, std::string program);

/// The first student in Gradescope's submission_metadata.json.
Student studentInMetadata(std::string_view json);

}  // namespace paratab
