#include "calculus/loading/built_in_logics.hpp"
#include "output/json/json.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {
namespace {

using Logics = std::vector<const Logic*>;

void answerLogics(Call& call) {
  Logics logics;
  for (const std::string& name : builtInLogicNames()) logics.push_back(&builtIn(name));
  call.give(answerWith(logics));
}

void answerLogic(Call& call) {
  call.give(answerWith(&call.logic()));
}

std::string nameOfLogic(const Logic* const& logic) {
  return logic->name;
}

Json describeLogic(const Logic* const& logic) {
  return {{"name", logic->name}, {"about", logic->about}};
}

Json describeLogics(const Logics& logics) {
  Json described = Json::array();
  for (const Logic* logic : logics) described.push_back(describeLogic(logic));
  return {{"logics", described}};
}

}  // namespace

Command logicsCommand() {
  static const std::vector<Writer> writers{
      {kText, by<logicsAsText>}, {kJson, by<logicsAsJson>}, viewBy<describeLogics>()};
  return {"help.logics", "--format json", {}, answerLogics, &writers};
}

/// Loads one logic. Its reply can stand for `--logic` in later requests.
Command logicCommand() {
  static const std::vector<Writer> writers{{kText, by<nameOfLogic>}, viewBy<describeLogic>()};
  return {.options = {&kLogic, &kTimeout}, .answer = answerLogic, .writers = &writers};
}

}  // namespace paratab::service
