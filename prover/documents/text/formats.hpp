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

}  // namespace paratab
