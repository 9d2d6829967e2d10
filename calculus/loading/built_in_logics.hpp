#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/semantics/logic.hpp"
#include "calculus/support/message.hpp"

namespace paratab {

/// A built-in logic by a name such as `C_2`, `cila` or `classical`, or nothing if there is none.
/// Such a name never means a file: a file called `K3` is written `./K3`.
std::optional<Logic> builtInLogic(std::string_view name);

/// The names of the built-in logics, with C1 for the whole hierarchy.
std::vector<std::string> builtInLogicNames();

/// The built-in logics as a phrase for messages.
Message describeBuiltInLogics();

/// A logic file that is embedded at build time.
struct EmbeddedLogic {
  std::string_view name;  ///< Ends in `n` if the logic has a parameter.
  std::string_view text;
};
const std::vector<EmbeddedLogic>& embeddedLogics();

struct EmbeddedName {
  const EmbeddedLogic* file;
  std::optional<int> parameter{};  ///< The 2 of `C2`. `Cn` names the file and leaves it open.
};
std::optional<EmbeddedName> findEmbedded(std::string_view name);

}  // namespace paratab
