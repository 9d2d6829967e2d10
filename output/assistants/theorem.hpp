#pragma once

#include <map>

#include "output/assistants/file_vocabulary.hpp"

namespace paratab {

/// One theorem with its proof. `atoms` has the identifier for each atom's name, and `taken` all of
/// the file's.
std::string theoremOf(FileVocabulary& vocabulary, const std::string& name,
                      const Checked<Derivation>& derivation,
                      const std::map<std::string, std::string>& atoms, const Identifiers& taken);

}  // namespace paratab
