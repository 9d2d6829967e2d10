#include "prover/tableau/proving/prove.hpp"
#include "calculus/notation/keywords.hpp"
#include "output/json/json.hpp"
#include "output/layout/model_summary.hpp"
#include "prover/sat/cadical.hpp"
#include "prover/service/calls/batch.hpp"
#include "prover/service/page/views.hpp"
#include "prover/service/writing/layout.hpp"

namespace paratab::service {
namespace {

constexpr Option kShortest{"shortest", Type::flag, "help.shortest"};
constexpr Option kLemmas{
    .name = "lemmas", .type = Type::flag, .help = "help.lemmas", .excludes = "shortest"};
constexpr Option kComplete{"complete", Type::flag, "help.complete"};

void advise(const ProveOptions& options, Answer& answer) {
  // A proof of more lines no longer fits a page or two.
  constexpr std::size_t kLargeProof = 100;
  const Result& result = answer.finding->result();
  if (options.rules != RuleSet::compact &&
      (answer.finding->limit() != Limit::none || result.tableau.size() > kLargeProof)) {
    answer.note(message("run.try-compact"));
  }
  if (answer.finding->limit() == Limit::lines && result.verdict == Verdict::valid) {
    answer.note(message(options.lemmas ? "run.try-certify" : "run.try-lemmas"));
  }
  if (answer.finding->minimality() == Minimality::notProved) {
    answer.note(message("run.not-smallest"));
  }
}

void answerProve(Call& call) {
  const bool hasLemmas = call.has(kLemmas);
  const ProveOptions options{.rules = hasLemmas ? RuleSet::compact : call.rules(call.logic()),
                             .shortest = call.has(kShortest),
                             .complete = call.has(kComplete),
                             .maxLines = call.count(kMaxLines),
                             .sat = satSolver(),
                             .lemmas = hasLemmas};
  if (hasLemmas && call.has(kRules) && ruleSetNamed(call.text(kRules)) != RuleSet::compact) {
    throw InputError(message("usage.lemmas"));
  }
  // With worlds, a proof by lemmas can be far shorter than any textbook tableau.
  const bool mayTakeLemmas =
      !call.has(kRules) && lineFormOf(call.logic(), options.rules) == LineForm::worlds;
  const bool showsSnapshots = valueFormOf(call) == ValueForm::bivaluation;
  answerEachProblem(call, [&](const Logic& logic, Problem problem) {
    if (showsSnapshots) addSnapshotFormulas(logic, problem);
    ProveOptions used = options;
    const Problem spare = mayTakeLemmas ? problem : Problem();
    Finding found = prove(logic, std::move(problem), used);
    if (mayTakeLemmas && found.limit() == Limit::lines) {
      used.rules = RuleSet::compact;
      found = prove(logic, spare, used);
    }
    Answer answer = answerWith(std::move(found));
    advise(used, answer);
    return answer;
  });
}

}  // namespace

Command proveCommand() {
  using Tree = LatexOptions::Tree;
  static const std::vector<Writer> writers{{kText, by<resultAsText>},
                                           {kJson, by<resultAsJson>},
                                           {kForest, by<treeAsLatex<Tree::forest>>},
                                           {kBussproofs, by<treeAsLatex<Tree::bussproofs>>},
                                           {kProoftrees, by<treeAsLatex<Tree::prooftrees>>},
                                           {kSvg, by<resultAsSvg>},
                                           {kLatex, by<resultAsLatex>},
                                           viewBy<describeProof>()};
  return {"help.prove", "--rules compact 'p -> q, q -> r |- p -> r'",
          aboutProblems({&kLogic, &kExpect, &kRules, &kAdaptRules, &kShortest, &kLemmas, &kComplete,
                         &kMaxLines, &kValues, &kTableau},
                        treeLayout()),
          answerProve, &writers};
}

}  // namespace paratab::service
