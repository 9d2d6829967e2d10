#include "prover/cli/program.hpp"

#include <algorithm>
#include <iostream>

#include "calculus/support/deadline.hpp"
#include "calculus/support/unicode.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/cli/course_files.hpp"
#include "prover/cli/options.hpp"
#include "prover/system/files.hpp"
#include "prover/system/heap.hpp"
#include "prover/system/interrupt.hpp"

namespace paratab {
namespace {

void protectInputs(const Invocation& invocation) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  for (const std::string& input : invocation.inputs) {
    for (const std::string& output : invocation.outputs) {
      if (fs::is_regular_file(input, ignored) && fs::equivalent(input, output, ignored)) {
        throw InputError(printable(output) + " is an input, so it cannot take the output");
      }
    }
  }
}

void noteOddEnding(const std::string& plainOutput) {
  const std::string ending = std::filesystem::path(plainOutput).extension().string();
  if (ending == ".tex" || ending == ".svg" || ending == ".json" || ending == ".csv") {
    std::cerr << "paratab: note: " << printable(plainOutput)
              << " gets plain text; --format chooses another kind\n";
  }
}

std::optional<std::string> readLogicFile(const std::string& path) {
  constexpr std::size_t kMostBytes = std::size_t{4} << 20U;
  if (std::error_code fault;
      !std::filesystem::exists(path, fault) || std::filesystem::is_directory(path, fault)) {
    return std::nullopt;
  }
  return fromFile(path, decodeText, kMostBytes);
}

Status carryOut(const Invocation& invocation) {
  protectInputs(invocation);
  noteOddEnding(invocation.plainOutput);
  const Deadline deadline(invocation.timeout);
  LogicShelf shelf({readLogicFile,
                    [](const std::string& remark) { std::cerr << "paratab: " << remark << "\n"; }});
  return invocation.run(shelf);
}

int fail(Status status, const std::string& message) {
  std::cerr << "paratab: " << message << "\n";
  return static_cast<int>(status);
}

}  // namespace

Status worse(Status first, Status second) {
  constexpr std::array<int, 5> kWeights{0, 1, 3, 2, 4};
  return kWeights[static_cast<std::size_t>(first)] >= kWeights[static_cast<std::size_t>(second)]
             ? first
             : second;
}

const Catalogue& catalogueOf(const std::string& language) {
  const Catalogue* named = Catalogue::named(language);
  return named == nullptr ? Catalogue::english() : *named;
}

int runProgram(std::vector<std::string> arguments) {
  preferLargePages();
  reserveStandardStreams();
  catchInterrupts();
  try {
    Invocation invocation;
    if (const std::optional<Status> status = readCommandLine(std::move(arguments), invocation)) {
      return static_cast<int>(*status);
    }
    const Status status = carryOut(invocation);
    if (!interrupted()) return static_cast<int>(status);
    std::cerr << "paratab: interrupted\n";
    return kInterruptedStatus;
  } catch (const ClosedPipe&) {
    return static_cast<int>(Status::answered);
  } catch (const InputError& error) {
    return fail(Status::badInput, reportOf(error));
  } catch (const LimitReached&) {
    return fail(Status::limit, "the limit on time was reached; --timeout changes it");
  } catch (const std::bad_alloc&) {
    return fail(Status::limit, "out of memory");
  } catch (const std::exception& error) {
    return fail(Status::internalError, std::string("internal error: ") + error.what());
  }
}

}  // namespace paratab
