// The format `view`: what the page shows of each command's value. page/common/protocol.d.ts has the
// fields.
#pragma once

#include <nlohmann/json.hpp>

#include "calculus/findings/hilbert_finding.hpp"
#include "calculus/findings/shown_table.hpp"
#include "calculus/findings/surveys.hpp"
#include "prover/service/calls/call.hpp"
#include "prover/service/writing/writer.hpp"

namespace paratab::service {

using Json = nlohmann::json;
struct Classwork;

/// Which tableau of a proof with lemmas is shown, as Result::tableauAt counts them.
inline constexpr Option kTableau{.name = "tableau", .type = Type::whole, .traits = layout};

Json describeProof(const Finding& finding, const Layout& layout);
Json describeDerivation(const HilbertFinding& found);
Json describeTruthTable(const ShownTable& table);
Json describeRules(const CalculusOf& calculus);
Json describeRecovery(const Recovery& recovery);
Json describeLaws(const Grid& grid);
Json describeClass(const Classwork& work);

inline std::string dumped(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// The writer for one of these functions.
template <auto Describe>
Writer viewBy() {
  const auto write = [](const Answer& answer, const Layout& layout) -> Fragment {
    const auto& value = answer.as<decltype(subjectOf(Describe))>();
    if constexpr (requires { Describe(value); }) {
      return {dumped(Describe(value))};
    } else {
      return {dumped(Describe(value, layout))};
    }
  };
  return {kView, write, Writer::unlisted};
}

/// A command that serves only the page, and whose value is already its view.
template <Json (*Describe)(Call&)>
Command pageCommand(const Options& options) {
  static const std::vector<Writer> writers{{kView, by<dumped>}};
  const auto answer = [](Call& call) { call.give(answerWith(Describe(call))); };
  return {.options = options, .answer = answer, .writers = &writers};
}

/// The value of an option that holds JSON.
inline Json dataOf(const Call& call, const Option& option) {
  return Json::parse(call.text(option));
}

}  // namespace paratab::service
