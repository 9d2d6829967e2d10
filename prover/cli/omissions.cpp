#include "prover/cli/omissions.hpp"

#include "output/assistants/assistant.hpp"
#include "output/latex/latex_text.hpp"
#include "output/text/csv.hpp"

namespace paratab {

std::string omissionIn(const Format& format, const std::string& sentence) {
  using Medium = Format::Medium;
  if (format.medium == Medium::latex) return "\\par\\noindent " + latexText(sentence) + "\\par\n";
  if (format.medium == Medium::sheet) return csvRow({sentence});
  if (format.medium != Medium::source) return "";
  return format.name == "lean" ? leanComment(sentence) : coqComment(sentence);
}

}  // namespace paratab
