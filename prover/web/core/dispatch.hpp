#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace paratab::web {

/// Puts a request in JSON to the service. Its files refer by position to the bytes `attached`. The
/// reply is a line of JSON with the notes or the refusal, and then what was written.
/// page/common/commands.d.ts gives the fields.
std::string answer(std::string_view request, std::vector<std::string> attached);

}  // namespace paratab::web
