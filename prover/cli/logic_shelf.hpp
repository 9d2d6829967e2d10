#pragma once

#include <filesystem>
#include <map>
#include <mutex>
#include <string>

#include "calculus/logic.hpp"

namespace paratab {

/// Loads each logic once, and keeps it for all threads.
class LogicShelf {
 public:
  /// A built-in logic, or a file, whose path is relative to `folder`. `FILE:3` sets a file's n.
  /// Throws InputError.
  const Logic& get(const std::string& name, const std::filesystem::path& folder = {});
  /// The built-in logic of a stored proof, which may not make paratab open a file.
  const Logic& builtIn(const std::string& name);

 private:
  const Logic* findBuiltIn(const std::string& name);

  std::mutex mutex_;
  std::map<std::string, Logic> builtIn_;
  std::map<std::string, Logic> fromFiles_;
};

/// The path in a logic's name, without the `:n` that may follow it.
std::string logicPath(const std::string& name);

}  // namespace paratab
