#pragma once

#include "prover/documents/bytes/archive.hpp"

namespace paratab {

/// The files at a path: one file, a folder or a zip.
std::vector<ArchiveFile> readSubmissionFiles(const std::string& path);

}  // namespace paratab
