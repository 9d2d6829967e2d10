#include "prover/service/calls/answer.hpp"

namespace paratab::service {

Status worse(Status first, Status second) {
  for (const Status status : {Status::internalError, Status::badInput, Status::limit}) {
    if (first == status || second == status) return status;
  }
  return std::max(first, second);
}

Status statusOf(const Diagnostic& diagnostic) {
  using Kind = Diagnostic::Kind;
  if (diagnostic.kind < Kind::rejection) return Status::answered;
  if (diagnostic.kind == Kind::rejection) return Status::rejected;
  if (diagnostic.kind == Kind::internal) return Status::internalError;
  return diagnostic.kind < Kind::tooSlow ? Status::badInput : Status::limit;
}

}  // namespace paratab::service
