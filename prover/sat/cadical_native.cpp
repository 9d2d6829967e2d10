#include "prover/sat/cadical.hpp"

#include <cadical.hpp>
#include <cstdio>
#include <cstdlib>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "prover/solver/encoding.hpp"
#include "prover/solver/sat_refutation.hpp"
#include "prover/solver/solver.hpp"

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

/// Runs CaDiCaL; on success `solver` holds the solution.
bool isSatisfiable(CaDiCaL::Solver& solver, const Encoding& encoding, Trace* trace) {
  constexpr int kSatisfiable = 10;
  Timer timer;
  solver.set("quiet", 1);
  // Later versions would add variables of their own, which stand for no claim.
  solver.set("factor", 0);
  // Most problems end within seconds. For those, few restarts and little inprocessing do best.
  constexpr int kConflictsBeforeInprocessing = 100'000;
  solver.set("stabilizeonly", 1);
  solver.set("subsumeint", kConflictsBeforeInprocessing);
  solver.set("probeint", kConflictsBeforeInprocessing);
  if (trace != nullptr) trace->follow(solver);
  declareVariables(solver, encoding.variableCount());
  for (const int literal : encoding.clauses()) {
    tick();
    solver.add(literal);
  }
  for (const int literal : encoding.inconsistentAtoms()) solver.phase(-literal);
  solver.connect_terminator(&timer);
  // One round of elimination takes out the variables that only name subformulas.
  solver.limit("preprocessing", 1);
  const int status = solver.solve();
  solver.disconnect_terminator();
  if (status == 0) throw LimitReached(Limit::time);
  return status == kSatisfiable;
}

}  // namespace

std::optional<Valuation> solveBySat(const Logic& logic, const Formulas& formulas,
                                    const Claims& demands, SatRefutation* refutation) {
  SatRefutation unwanted;
  SatRefutation& attempt = refutation != nullptr ? *refutation : unwanted;
  for (const Network::Detail detail :
       {Network::Detail::abstraction, Network::Detail::everyFormula}) {
    attempt = {std::make_unique<Network>(logic, formulas, demands, detail)};
    // What follows without a split often leaves a formula two classes, and so one variable.
    Solver propagator(*attempt.network, demands, {});
    const bool isOpen = propagator.propagate();
    if (refutation != nullptr) attempt.start = propagator.inferences();
    if (!isOpen) return std::nullopt;
    std::vector<ValueSet> domains;
    domains.reserve(formulas.size());
    for (FormulaId id = 0; id < formulas.size(); ++id) {
      domains.push_back(propagator.trail().domain(id));
    }
    const Encoding& encoding = attempt.encoding.emplace(*attempt.network, std::move(domains),
                                                        detail != Network::Detail::abstraction);
    std::optional<Trace> trace;
    if (refutation != nullptr) trace.emplace();
    CaDiCaL::Solver solver;
    if (!isSatisfiable(solver, encoding, trace ? &*trace : nullptr)) {
      if (trace) attempt.trace = trace->bytes();
      return std::nullopt;
    }
    if (auto model = encoding.decode(
            [&](int literal) { return (solver.val(std::abs(literal)) > 0) == (literal > 0); })) {
      return model;
    }
  }
  throw InternalError("a solution of the clauses breaks a table");
}

SatSolver satSolver() {
  return solveBySat;
}

}  // namespace paratab
