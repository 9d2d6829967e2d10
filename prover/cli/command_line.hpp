#pragma once

#include "prover/service/service.hpp"

namespace paratab::cli {

/// What the words after a command's name ask for.
struct CommandLine {
  service::Request request;
  std::string language{};
  bool asksForHelp = false;
  std::string complaint{};  ///< About the first word that could not be taken, if there is one.
};

/// The first of the words is the name of a command that exists.
CommandLine readCommandLine(std::vector<std::string> words);

}  // namespace paratab::cli
