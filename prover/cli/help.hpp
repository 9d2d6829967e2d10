// The help and the man page, both made from the service's table of commands.
#pragma once

#include <string>
#include <string_view>

namespace paratab::cli {

/// For the whole program if `command` is empty.
std::string helpFor(std::string_view command, std::string_view language);
std::string manPage(std::string_view language);

}  // namespace paratab::cli
