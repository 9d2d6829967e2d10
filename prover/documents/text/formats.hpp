// The reader of each format. They throw InputError as `textOfDocument` does.
#pragma once

#include <optional>

#include "calculus/support/message.hpp"
#include "prover/documents/text/markup.hpp"

namespace paratab {

/// The XML parts of a .docx or .odt file.
struct Package {
  std::map<std::string, Element> roots;
  std::map<std::string, Message> faults;

  /// Empty if there is no such part. Throws InputError if there is one that could not be read.
  [[nodiscard]] const Element& part(const std::string& path) const;
};

/// Nothing if the package is of another kind.
std::optional<std::string> textOfWord(const Package& package);
std::optional<std::string> textOfOpenDocument(const Package& package);
std::string textOfHtml(const Element& html);
std::string textOfRtf(std::string_view rtf);
/// Plain text, with a doubt on each line that Markdown would show in another way.
std::string textOfPlain(std::string_view text);

/// The name of the HTML tag that the text starts with, such as `p` or `/p`, or nothing.
std::string_view tagAt(std::string_view text);

}  // namespace paratab
