
#include "prover/course/answers.hpp"
#include "prover/course/values_review.hpp"

namespace paratab {

Assessment assessCountermodel(const Exercise& exercise, const std::vector<TextRow>& answer,
                              Deadline& deadline) {
  Problem problem = *exercise.problem;
  problem.formulas.allowOnly(kMostFormulasInAnswer);
  RowReader reader(*exercise.logic, problem);
  std::vector<TextRow> rows;
  for (const TextRecord& record : splitRecords(answer)) {
    rows.insert(rows.end(), record.body.begin(), record.body.end());
    for (const auto& model : record.models) rows.insert(rows.end(), model.begin(), model.end());
  }
  std::erase_if(rows, [&](const TextRow& row) {
    return row.text.find('=') == std::string_view::npos &&
           verdictIn(exercise, row.text) == Verdict::invalid;
  });
  std::vector<InputError> errors;
  const Claims values = readValues(reader, rows, errors);
  Assessment review;
  for (const InputError& error : errors) review.mistakes.push_back(unreadable(error));
  if (!review.mistakes.empty()) return review;
  if (values.empty()) {
    return Assessment::worthless("no-countermodel", "the exercise asks for values, such as p = " +
                                                        exercise.logic->labels.name(0) +
                                                        "; a verdict alone earns nothing");
  }
  return reviewValues(*exercise.logic, problem, values, deadline);
}

}  // namespace paratab
