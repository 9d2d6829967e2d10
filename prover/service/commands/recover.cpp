#include "prover/solver/recover.hpp"
#include "output/json/json.hpp"
#include "output/text/text_surveys.hpp"
#include "prover/service/calls/batch.hpp"
#include "prover/service/page/views.hpp"
#include "prover/service/writing/layout.hpp"

namespace paratab::service {
namespace {

constexpr Option kSets{"sets", Type::whole, "help.sets", "N", 0, "100", 1, kDefaultMaxRows};

void answerRecover(Call& call) {
  answerEachProblem(call, [&](const Logic& logic, Problem problem) {
    Answer answer = answerWith(recover(logic, std::make_shared<const Problem>(std::move(problem)),
                                       call.deciding(), call.count(kSets)));
    answer.restOn(answer.as<Recovery>().finding);
    answer.limit = answer.as<Recovery>().limit;
    return answer;
  });
}

}  // namespace

Command recoverCommand() {
  static const std::vector<Writer> writers{{kText, by<recoveryAsText>},
                                           {kJson, by<recoveryAsJson>},
                                           {kLatex, by<recoveryAsLatex>},
                                           viewBy<describeRecovery>()};
  return {"help.recover", "'p -> q |- ~q -> ~p'",
          aboutProblems({&kLogic, &kExpect, &kCertify, &kSets}), answerRecover, &writers};
}

}  // namespace paratab::service
