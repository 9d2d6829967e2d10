// The text of the documents that students hand in.
#pragma once

#include <string>
#include <string_view>

#include "prover/classroom/archive.hpp"
#include "prover/classroom/markup.hpp"

namespace paratab {

/// Plain text, Markdown, .docx, .odt, .rtf or HTML, told apart by content. A paragraph becomes a
/// line, a table has tabs between its cells, and what is struck out is left out. Throws InputError
/// with the reason for any other file.
std::string textOfDocument(std::string_view bytes, const MarkupParser& parse);

std::string textOfRtf(std::string_view rtf);

}  // namespace paratab
