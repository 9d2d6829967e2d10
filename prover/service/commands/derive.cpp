#include "prover/derivation/derive.hpp"
#include "output/assistants/assistant.hpp"
#include "output/json/json.hpp"
#include "output/text/text_derivation.hpp"
#include "prover/sat/cadical.hpp"
#include "prover/service/calls/batch.hpp"
#include "prover/service/page/views.hpp"
#include "prover/service/writing/layout.hpp"

namespace paratab::service {
namespace {

constexpr Option kPure{"pure", Type::flag, "help.pure"};

void answerDerive(Call& call) {
  if (call.logic().axioms.empty()) {
    throw InputError(message("derivation.no-axioms", call.logic().name));
  }
  const DeriveOptions options{call.has(kPure), call.count(kMaxLines), satSolver()};
  answerEachProblem(call, [&](const Logic& logic, Problem problem) {
    Answer answer = answerWith(derive(logic, std::move(problem), options));
    const auto& found = answer.as<HilbertFinding>();
    answer.restOn(found.finding);
    if (found.derivation) {
      answer.basis = Basis::kernel;
      answer.lines = (*found.derivation)->size();
    }
    if (answer.limit == Limit::axioms) answer.note(message("run.no-derivation"));
    return answer;
  });
}

}  // namespace

Command deriveCommand() {
  static const std::vector<Writer> writers{{kText, by<derivationAsText>},
                                           {kJson, by<derivationAsJson>},
                                           {kLatex, by<derivationAsLatex>},
                                           {kLean, nullptr, 0, byAll<theoremsAsLean>},
                                           {kCoq, nullptr, 0, byAll<theoremsAsCoq>},
                                           viewBy<describeDerivation>()};
  return {"help.derive", "--pure 'p -> q, q -> r |- p -> r'",
          aboutProblems({&kLogic, &kExpect, &kPure, &kMaxLines}), answerDerive, &writers};
}

}  // namespace paratab::service
