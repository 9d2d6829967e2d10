// Linked with only the sources that tests/CMakeLists.txt lists for the kernel. If the kernel came
// to need any other, such as a parser or a rule book, this would no longer build.
#include "calculus/kernel/kernel.hpp"

/// Stands in for the real one. If the kernel included that, this would be a second definition.
struct paratab::Logic : RNmatrix {
  std::vector<Axiom> axioms;
};

int main() {
  using namespace paratab;
  const Logic logic{};
  const auto outcome =
      Kernel::verify(logic, std::make_shared<const Problem>(), {Verdict::valid, {}, {}});
  return std::holds_alternative<Fault>(outcome) ? 0 : 1;
}
