#pragma once

// Zip files in memory, by PKWARE's APPNOTE.TXT.

#include "prover/classroom/archive.hpp"
#include "prover/course/students/student.hpp"

namespace paratab {

/// The files of a zip. One that is damaged or past kMaxAnswerBytes gets a fault, whatever size the
/// archive claims for it. Throws InputError, which names `source`, past the other two limits or for
/// a damaged zip. The `expected` students help to tell the code page of names that state none.
std::vector<ArchiveFile> readZip(std::string_view bytes, const std::string& source,
                                 const std::vector<Student>& expected = {});

/// The bytes of a zip of these files. They do not depend on the time.
std::string zipOf(const std::vector<ArchiveFile>& files);

}  // namespace paratab
