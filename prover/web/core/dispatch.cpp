#include "prover/web/core/dispatch.hpp"

#include <map>

#include "calculus/support/errors.hpp"
#include "calculus/support/limits.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/web/core/jobs.hpp"

namespace paratab::web {
namespace {

Json failure(const std::string& message) {
  return {{"error", message}};
}

Json attempt(std::string_view text) {
  static const std::map<std::string, Json (*)(const Json&)> jobs{
      {"logics", listLogics},
      {"logic", describeLogic},
      {"read", describeReading},
      {"prove", showProof},
      {"measure", measureProof},
      {"export", exportProof},
      {"table", showTable},
      {"exportTable", exportTable},
      {"rules", showRules},
      {"exportRules", exportRules},
      {"recovery", showRecovery},
      {"exportRecovery", exportRecovery},
      {"derivation", showDerivation},
      {"exportDerivation", exportDerivation},
      {"grid", showGrid},
      {"exportGrid", exportGrid},
      {"review", reviewWork},
      {"move", makeMove},
      {"hints", giveHints},
      {"open", openFile},
      {"split", readAnswers},
      {"assignment", showAssignment},
      {"recognise", recogniseEdition},
      {"mark", markAnswer},
      {"answers", writeAnswers},
      {"generate", setAssignment},
      {"handouts", writeHandouts},
      {"takeClass", takeClass},
      {"markClass", markClass},
      {"giveMark", giveMark},
      {"readMarks", readMarks},
      {"class", showClass},
      {"classAnswer", showClassAnswer},
      {"classFile", writeClassFile}};
  std::optional<Speaking> speaking;
  try {
    const Json request = Json::parse(text);
    if (const Catalogue* words = Catalogue::named(request.at("language").get<std::string>())) {
      speaking.emplace(*words);
    }
    useLogicFiles(request.at("logicFiles"));
    return jobs.at(request.at("ask"))(request);
  } catch (const InputError& error) {
    const Place& place = error.place;
    return {{"error", wordsOf(error)},
            {"file", place.file},
            {"line", place.line},
            {"column", place.column}};
  } catch (const Json::parse_error&) {
    return failure(say("page.not-unicode"));
  } catch (const LimitReached&) {
    return failure(say("page.too-long"));
  } catch (const std::bad_alloc&) {
    return failure("out of memory");
  } catch (const std::exception& error) {
    return failure(std::string("internal error: ") + error.what());
  }
}

}  // namespace

std::string answer(std::string_view request) {
  return attempt(request).dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace paratab::web
