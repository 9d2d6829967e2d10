#include "calculus/support/words.hpp"
#include "output/layout/typeset_style.hpp"
#include "prover/service/calls/batch.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {
namespace {

struct ReadProblem {
  const Logic* logic;
  SharedProblem problem;
};

void answerRead(Call& call) {
  answerEachProblem(call, [](const Logic& logic, Problem problem) {
    const auto shared = std::make_shared<const Problem>(std::move(problem));
    Answer answer = answerWith(ReadProblem{&logic, shared});
    answer.problem = shared;
    return answer;
  });
}

std::string readAsText(const ReadProblem& read) {
  return problemAsText(*read.logic, *read.problem, asciiStyle(), Folding::byShape);
}

std::string directionsAsView(const std::vector<ReadProblem>& all) {
  const auto& [logic, problem] = all.at(0);
  Json view{
      {"directions", Json::array()},
      {"note", joined(problem->notes, "; ", [](const Message& note) { return wordsOf(note); })}};
  for (const ReadProblem& each : all) {
    view["directions"].push_back(problemAsText(*logic, *each.problem, typesetStyle()));
  }
  // Practice goes from left to right, and offers the same line with its sides swapped.
  if (all.size() > 1) {
    const Notation::Statement sides =
        Notation(*logic, problem->formulas, unicodeStyle()).statement(*problem);
    view["swapped"] = sides.right[0] + " ⊣⊢ " + sides.left[0];
  }
  return dumped(view);
}

}  // namespace

/// Only reads a problem. Its reply can stand for the problem in later requests with the same logic.
Command readCommand() {
  static const std::vector<Writer> writers{{kText, by<readAsText>},
                                           {kView, nullptr, 0, byAll<directionsAsView>}};
  return {.options = aboutProblems({&kLogic, &kBare}), .answer = answerRead, .writers = &writers};
}

}  // namespace paratab::service
