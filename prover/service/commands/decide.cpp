#include "output/json/json.hpp"
#include "output/layout/model_summary.hpp"
#include "output/text/szs.hpp"
#include "prover/service/calls/batch.hpp"
#include "prover/service/writing/layout.hpp"

namespace paratab::service {
namespace {

constexpr Option kModels{"models", Type::whole, "help.models", "N", 0, "1", 1, kDefaultMaxRows};
constexpr Option kDimacs{"dimacs", Type::output, "help.dimacs", "FILE", unquoted};

void answerDecide(Call& call) {
  const Logic& logic = call.logic();
  const std::size_t models = call.count(kModels);
  const ValueForm form = valueFormOf(call);
  requireValueForm(logic, form);
  const SharedProblem earlier = call.earlierProblem(logic);
  const bool writesClauses = call.has(kDimacs);
  const auto answerOne = [&](const ProblemReader& read) {
    // A copy of a small problem takes a tenth as long as its verdict.
    SharedProblem problem = earlier ? earlier : std::make_shared<const Problem>(read(logic));
    // The clauses are wanted most where the search will not end, so they cannot wait for it.
    if constexpr (kHasFiles) {
      if (writesClauses) call.outputs.write(call.text(kDimacs), problemAsDimacs(logic, *problem));
    }
    if (form == ValueForm::bivaluation) {
      Problem widened = *problem;
      addSnapshotFormulas(logic, widened);
      problem = std::make_shared<const Problem>(std::move(widened));
    }
    Answer answer = answerWith(decide(logic, problem, call.deciding(), models));
    const std::size_t found = answer.finding->result().models.size();
    if (answer.finding->limit() == Limit::none && found > 0 && found < models && !call.has(kFile)) {
      answer.note(message(logic.extension.isTotal ? "run.no-other-models" : "run.no-other-rows"));
    }
    return answer;
  };
  answerEachText(call, std::cref(answerOne), writesClauses ? "usage.a-dimacs" : nullptr);
}

std::string diagramOf(const Finding& finding) {
  return finding.result().worlds.empty() ? "" : worldsAsSvg(finding);
}

}  // namespace

Command decideCommand() {
  static const std::vector<Writer> writers{
      {kText, by<resultAsText>},
      {kJson, by<resultAsJson>},
      {kLatex, by<resultAsLatex>},
      {kSzs, by<resultAsSzs>},
      {kSvg, by<resultAsSvg>, Writer::unlisted},
      {{"diagram", Format::Medium::picture}, by<diagramOf>, Writer::unlisted}};
  return {"help.decide", "--models 3 'p |- ~~p'",
          aboutProblems({&kLogic, &kExpect, &kCertify, &kModels, &kDimacs, &kValues}), answerDecide,
          &writers};
}

}  // namespace paratab::service
