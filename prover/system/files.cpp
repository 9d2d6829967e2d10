#include "prover/system/files.hpp"

#include "calculus/support/errors.hpp"
#include "calculus/support/unicode.hpp"

namespace paratab {

std::string readAll(const std::function<std::string()>& input, const std::string& path,
                    std::size_t mostBytes) {
  std::string bytes;
  for (std::string piece = input(); !piece.empty(); piece = input()) {
    bytes += piece;
    if (bytes.size() > mostBytes) {
      throw InputError(message("run.megabytes", printable(path), mostBytes >> 20U));
    }
  }
  return bytes;
}

}  // namespace paratab
