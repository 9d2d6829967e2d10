#pragma once

#include "prover/course/setting/assignment.hpp"
#include "prover/documents/bytes/archive.hpp"

namespace paratab {

/// The zip to upload: the two scripts, this program, and `files`, with `assignment.toml` among
/// them. Throws InputError if this program needs shared libraries, which Gradescope's image may
/// lack.
std::string autograderZip(std::vector<ArchiveFile> files);

/// The first student in Gradescope's submission_metadata.json.
Student studentInMetadata(std::string_view json);

}  // namespace paratab
