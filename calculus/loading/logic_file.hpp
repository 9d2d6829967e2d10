#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"
#include "calculus/support/diagnostic.hpp"

namespace paratab {

/// Gives a file's text, or nothing if there is no such file.
using FileReader = std::function<std::optional<std::string>(const std::string& path)>;

/// Whether there is a reader, and it finds a text at this path.
bool isFile(const FileReader& readFile, const std::string& path);

/// Looks for a countermodel. Unless it is `patient`, it may give up with no verdict.
using Refuter = Result (*)(const Logic&, const Problem&, bool patient);

struct LoadOptions {
  std::optional<int> parameter{};
  bool isBuiltIn = false;
  /// The file's own path, and a way to read those that it extends. Without one, it can extend only
  /// the built-in logics.
  std::string path{};
  FileReader readFile{};
  /// Verifies a user's axioms. Without it, a user's logic is loaded with none.
  Refuter refute = nullptr;
  /// Hears of a file that is not read, because its name after `extends` is a built-in logic's.
  std::function<void(const Diagnostic&)> tell{};
};

/// Loads a logic file, verifies the rules that it gives and generates those that it leaves out.
/// Throws InputError with the line of the fault.
Logic loadLogic(std::string_view text, const LoadOptions& options = {});

}  // namespace paratab
