// The text of the documents that students hand in.
#pragma once

#include <string>
#include <string_view>

#include "prover/documents/bytes/archive.hpp"
#include "prover/documents/text/markup.hpp"

namespace paratab {

/// What a person sees in plain text, Markdown, .docx, .odt, .rtf or HTML, which are told apart by
/// content. A paragraph becomes a line, a table has tabs between its cells, and what is struck out
/// is left out. kUnreadObject stands for each thing that is not understood. Throws InputError with
/// the reason for any other file.
std::string textOfDocument(std::string_view bytes, const MarkupParser& parse);

}  // namespace paratab
