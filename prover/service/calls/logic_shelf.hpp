#pragma once

#include <map>
#include <memory>

#include "calculus/loading/logic_file.hpp"
#include "calculus/support/diagnostic.hpp"

namespace paratab::service {

/// A built-in logic, which is loaded once and lasts as long as the process. Null if there is none.
const Logic* findBuiltIn(const std::string& name);
/// Throws InputError if there is none. A stored proof gets its logic here, since it may not make
/// paratab open a file.
const Logic& builtIn(const std::string& name);

/// A logic that was loaded from a file.
struct FileLogic {
  Logic logic;
  std::vector<Diagnostic> warnings;
  std::map<std::string, std::string> texts;  ///< Of its file and those that it extends, by path.
};

using FileLogics = std::map<std::string, std::shared_ptr<const FileLogic>>;

/// The logic of the file `name`, in which `FILE:3` sets the file's n. Null if there is no such
/// file. A recent one is used again if its files have not changed. Throws InputError.
std::shared_ptr<const FileLogic> logicInFile(const std::string& name, const FileReader& read);

/// The path in a logic's name, without the `:n` that may follow it.
std::string logicPath(const std::string& name);

}  // namespace paratab::service
