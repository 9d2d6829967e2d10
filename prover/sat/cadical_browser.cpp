#include "prover/sat/cadical.hpp"

namespace paratab {

SatSolver satSolver() {
  return nullptr;
}

}  // namespace paratab
