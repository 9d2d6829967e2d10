// All that the page calls.

#include "prover/web/core/dispatch.hpp"
#include "prover/web/core/request.hpp"

/// Room for a file's bytes, which belong to the next request.
extern "C" char* paratab_attach(std::size_t size) {
  return paratab::web::attachments().emplace_back(size, '\0').data();
}

/// The reply lasts until the next call.
extern "C" const char* paratab_answer(const char* request) {
  static std::string reply;
  reply = paratab::web::answer(request);
  paratab::web::attachments().clear();
  return reply.c_str();
}
