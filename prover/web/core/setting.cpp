// A new assignment and its handouts, as `paratab exercises` makes them.

#include "calculus/support/unicode.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/platforms/roster.hpp"
#include "prover/course/setting/generation.hpp"
#include "prover/course/setting/handout_files.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/web/core/jobs.hpp"

namespace paratab::web {

Json setAssignment(const Json& request) {
  const Logic& logic = logicOf(request);
  GenerationOptions options;
  options.title = printable(request.at("title").get<std::string>());
  options.logicName = logic.isBuiltIn ? logic.name : request.at("logic").get<std::string>();
  options.rules = rulesOf(request);
  options.seed = request.at("seed");
  options.count = request.at("count");
  options.kinds.clear();
  for (const std::string kind : request.at("kinds")) {
    options.kinds.push_back(exerciseKindNamed(kind).value_or(Exercise::Kind::tableau));
  }
  if (options.kinds.empty()) throw InputError(message("page.no-kinds"));
  Assignment assignment = generateAssignment(logic, options);
  assignment.language = request.at("language");
  assignment.reveal =
      revealNamed(request.at("reveal").get<std::string>()).value_or(Reveal::everything);
  std::vector<std::string> notes;
  if (request.contains("roster")) {
    notes =
        addVariants(assignment, readRoster(Spreadsheet(bytesOf(request.at("roster")))), options);
  }
  return {{"source", assignmentAsToml(assignment)}, {"notes", notes}};
}

Json writeHandouts(const Json& request) {
  const Assignment& assignment = assignmentOf(request);
  const Speaking speaking(*Catalogue::named(assignment.language));
  std::vector<ArchiveFile> files = handoutFiles(assignment);
  files.push_back({"assignment.toml", request.at("source")});
  return {{"bytes", asBytes(zipOf(files))}};
}

}  // namespace paratab::web
