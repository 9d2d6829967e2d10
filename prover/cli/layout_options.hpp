#pragma once

#include "output/latex/page.hpp"
#include "output/text.hpp"
#include "prover/cli/options.hpp"

namespace paratab {

// These throw InputError for a width or height that makes no sense.
TextOptions textOptions(const Options& options, bool toTerminal);
LatexOptions latexOptions(const Options& options);

bool isLatex(const Options& options);
/// What `--document` puts before and after the results; empty without it.
std::pair<std::string, std::string> documentFrame(const Options& options);

}  // namespace paratab
