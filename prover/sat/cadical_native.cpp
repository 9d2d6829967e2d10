#include "prover/sat/cadical.hpp"

#include <algorithm>
#include <cadical.hpp>
#include <cstdio>
#include <cstdlib>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {
namespace {

class Timer : public CaDiCaL::Terminator {
 public:
  bool terminate() override { return timeIsUp(); }
};

/// CaDiCaL 3 calls this `resize`, and earlier versions `reserve`.
void declareVariables(auto& solver, int count) {
  if constexpr (requires { solver.resize(count); }) {
    solver.resize(count);
  } else {
    solver.reserve(count);
  }
}

/// Collects a solver's proof in memory. It must outlive the solver.
class Trace {
 public:
  Trace() : file_(open_memstream(&bytes_, &size_)) {
    if (file_ == nullptr) throw std::bad_alloc();
  }
  Trace(const Trace&) = delete;
  Trace(Trace&&) = delete;
  Trace& operator=(const Trace&) = delete;
  Trace& operator=(Trace&&) = delete;
  ~Trace() {
    // NOLINTBEGIN(cppcoreguidelines-owning-memory,cppcoreguidelines-no-malloc)
    static_cast<void>(std::fclose(file_));
    std::free(bytes_);
    // NOLINTEND(cppcoreguidelines-owning-memory,cppcoreguidelines-no-malloc)
  }

  void follow(CaDiCaL::Solver& solver) {
    solver.set("binary", 1);
    solver.trace_proof(file_, "proof");
  }

  std::string_view bytes() {
    if (std::fflush(file_) != 0 || std::ferror(file_) != 0) throw std::bad_alloc();
    return {bytes_, size_};
  }

 private:
  char* bytes_ = nullptr;
  std::size_t size_ = 0;
  std::FILE* file_;
};

std::optional<std::vector<bool>> runCadical(const Cnf& cnf, std::string* proof) {
  constexpr int kSatisfiable = 10;
  std::optional<Trace> trace;
  if (proof != nullptr) trace.emplace();
  Timer timer;
  CaDiCaL::Solver solver;
  solver.set("quiet", 1);
  // Later versions would add variables of their own, which stand for no claim.
  solver.set("factor", 0);
  // Most problems end within seconds. For those, few restarts and little inprocessing do best.
  constexpr int kConflictsBeforeInprocessing = 100'000;
  solver.set("stabilizeonly", 1);
  solver.set("subsumeint", kConflictsBeforeInprocessing);
  solver.set("probeint", kConflictsBeforeInprocessing);
  if (trace) trace->follow(solver);
  declareVariables(solver, cnf.variables);
  for (const int literal : cnf.literals) {
    tick();
    solver.add(literal);
  }
  for (const int literal : cnf.phases) solver.phase(literal);
  solver.connect_terminator(&timer);
  // One round of elimination takes out the variables that only name subformulas.
  solver.limit("preprocessing", 1);
  constexpr int kFirstTurn = 2000;
  constexpr int kLongestTurn = 1'000'000;
  int status = 0;
  for (int turn = kFirstTurn; status == 0; turn = std::min(kLongestTurn, turn + (turn / 2))) {
    if (cnf.rival) solver.limit("conflicts", turn);
    status = solver.solve();
    if (status != 0) break;
    if (!cnf.rival) throw LimitReached(Limit::time);
    requireTime();
    if (cnf.rival(static_cast<std::size_t>(turn))) return std::nullopt;
  }
  if (status != kSatisfiable) {
    if (trace) *proof = trace->bytes();
    return std::nullopt;
  }
  std::vector<bool> solution(1);
  for (int variable = 1; variable <= cnf.variables; ++variable) {
    solution.push_back(solver.val(variable) > 0);
  }
  return solution;
}

}  // namespace

SatSolver satSolver() {
  return runCadical;
}

}  // namespace paratab
