// What the tests of all formats use.
#pragma once

#include "prover/documents/bytes/zip.hpp"
#include "prover/documents/text/documents.hpp"
#include "support/helpers.hpp"

namespace paratab::test {

inline std::string textIn(std::string_view bytes) {
  return textOfDocument(bytes, parseMarkup);
}

inline std::string tagged(const std::string& name, const std::string& content,
                          const std::string& attributes = "") {
  return "<" + name + " " + attributes + ">" + content + "</" + name + ">";
}

}  // namespace paratab::test
