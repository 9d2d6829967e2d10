#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/logic.hpp"

namespace paratab {

/// Loads a logic file, verifies the rules that it gives and generates those that it leaves out.
/// Throws InputError with the line of the fault.
Logic loadLogic(std::string_view text, std::optional<int> parameter = std::nullopt);

/// A built-in logic by a name such as `C_2` or `cila`, or nothing if there is none of that name.
/// Its rules are verified by the tests and not at each start.
std::optional<Logic> builtInLogic(std::string_view name);

/// The names of the built-in logics, with C1 for the whole hierarchy.
std::vector<std::string> builtInLogicNames();
/// The built-in logics as a phrase for messages.
std::string describeBuiltInLogics();

/// A logic file that is embedded at build time.
struct EmbeddedLogic {
  std::string_view name;  ///< Ends in `n` if the logic has a parameter.
  std::string_view text;
};
const std::vector<EmbeddedLogic>& embeddedLogics();

}  // namespace paratab
