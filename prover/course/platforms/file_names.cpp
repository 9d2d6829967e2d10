#include "prover/course/platforms/file_names.hpp"

#include "calculus/support/unicode.hpp"
#include "calculus/support/unicode_library.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// A name with nothing in it that a path or a shell would act on.
std::string safeFileName(std::string_view name) {
  // This leaves room for a number and an ending within a file system's 255 bytes.
  constexpr std::size_t kLongest = 100;
  std::string safe;
  for (std::size_t position = 0; position < name.size() && safe.size() < kLongest;) {
    const char32_t c = nextCharacter(name, position);
    const bool plain = c < 0x80 ? isAlphanumeric(static_cast<char>(c))
                                : c >= 0xC0 && c != kBadByte && !isInvisible(c);
    appendCharacter(safe, plain ? c : U'_');
  }
  return safe.empty() ? "_" : safe;
}

}  // namespace

std::string FileNames::next(const Student& student) {
  return unique(safeFileName(student.name.empty() || student.id.empty()
                                 ? student.label()
                                 : student.name + " " + student.id));
}

std::string FileNames::unique(const std::string& stem) {
  std::string name = stem;
  for (int copy = 2; !taken_.insert(caseFolded(name)).second; ++copy) {
    name = stem + "_" + std::to_string(copy);
  }
  return name;
}

}  // namespace paratab
