// The page has one thread and no signals, and no files but those that come with a request.

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"
#include "prover/system/files.hpp"
#include "prover/system/interrupt.hpp"
#include "prover/system/workers.hpp"

namespace paratab {

std::function<std::string()> openInput(const std::string& path) {
  throw InputError(message("run.no-files", printable(path)));
}

std::optional<std::string> ownStaticProgram() {
  return std::nullopt;
}

bool isReadable(const std::string& /*path*/) {
  return false;
}

bool areOneFile(const std::string& /*first*/, const std::string& /*second*/) {
  return false;
}

bool isFileIn(const std::string& /*folder*/, const std::string& /*path*/) {
  return false;
}

GentleStop::GentleStop() = default;
GentleStop::~GentleStop() = default;

std::size_t coreCount() {
  return 1;
}

void runOnThreads(std::size_t /*count*/, const std::function<void()>& work) {
  work();
}

}  // namespace paratab
