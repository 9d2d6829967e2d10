#pragma once

#include "output/messages/catalogue.hpp"

namespace paratab {

/// Tries the test in each language, to recognise words that paratab said earlier.
template <typename Test>
bool holdsInSomeLanguage(const Test& test) {
  const auto holdsIn = [&](const char* language) {
    const Speaking speaking(*Catalogue::named(language));
    return test();
  };
  return holdsIn("en") || holdsIn("pt");
}

}  // namespace paratab
