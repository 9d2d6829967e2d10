// The table of what can be asked about a problem. A new command is a function and a row in
// commands.cpp.
#pragma once

#include "prover/service/formats.hpp"
#include "prover/service/levels.hpp"
#include "prover/service/logic_shelf.hpp"
#include "prover/service/tables.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {

/// All that may be set when a problem is asked about.
struct Settings {
  ProveOptions prove;
  std::size_t models = 1;
  TableOptions table;
  std::size_t sets = 100;  ///< The most that `recover` lists.
  bool asGrid = false;     ///< A comparison is not written, but given back as a law.
  int upTo = 10;           ///< The last n to try if the problem depends on n.
  bool certifies = false;
  bool isPure = false;  ///< Of a derivation.

  [[nodiscard]] Deciding deciding() const { return {prove.sat, certifies, provedVerdict}; }
};

struct Request {
  ProblemReader read;
  std::span<const Logic* const> logics;  ///< One, unless the command takes several.
  LogicShelf* shelf;
  const Settings* settings;
  const Format* format;
  const Layout* layout;
};

struct Reply {
  Fragment output;
  SharedProblem problem;
  std::optional<Verdict> verdict;  ///< Absent if the command gives no single one.
  Limit limit = Limit::none;
  Basis basis = Basis::nothing;
  std::optional<Finding> finding{};  ///< If the command gives one.
  std::optional<Grid::Law> law{};
  std::optional<HilbertFinding> theorem{};  ///< Not yet written, if the format needs them all.
};

/// Something that can be asked about a problem.
struct Command {
  /// The settings that it heeds, as bits.
  enum Takes : std::uint16_t {
    oneLogic = 1U << 0U,
    severalLogics = 1U << 1U,
    tableau = 1U << 2U,
    models = 1U << 3U,
    rows = 1U << 4U,
    bound = 1U << 5U,
    sets = 1U << 6U,
    certificate = 1U << 7U,
    derivation = 1U << 8U,
  };

  const char* name;
  const char* purpose;
  const char* example;
  unsigned settings;
  bool (*offers)(const Format&);
  /// Throws InputError or LimitReached.
  Reply (*answer)(const Request&);

  [[nodiscard]] bool takes(Takes setting) const { return (settings & setting) != 0; }
};

const std::vector<Command>& commands();

/// Whether a format has this one of its writers.
template <auto Writer>
bool has(const Format& format) {
  return format.*Writer != nullptr;
}

}  // namespace paratab
