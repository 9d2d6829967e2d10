// Prints the reply of the page's core to the request in its argument.

#include <iostream>

#include "prover/web/core/dispatch.hpp"

int main(int /*argc*/, char** argv) {
  std::cout << paratab::web::answer(argv[1], {});
}
