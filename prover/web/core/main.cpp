// All that the page calls.

#include <utility>

#include "prover/web/core/dispatch.hpp"

namespace {

struct Exchange {
  std::vector<std::string> attached;
  std::string reply;
};

Exchange& exchange() {
  static Exchange one;
  return one;
}

}  // namespace

/// Room for a file's bytes, which belong to the next request.
extern "C" char* paratab_attach(std::size_t size) {
  return exchange().attached.emplace_back(size, '\0').data();
}

/// Gives the size of the reply.
extern "C" std::size_t paratab_answer(const char* request) {
  exchange().reply = paratab::web::answer(request, std::exchange(exchange().attached, {}));
  return exchange().reply.size();
}

/// The reply lasts until the next request.
extern "C" const char* paratab_reply() {
  return exchange().reply.data();
}
