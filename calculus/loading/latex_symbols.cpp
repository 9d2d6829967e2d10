#include "calculus/loading/latex_symbols.hpp"

#include <algorithm>
#include <string>

#include "calculus/support/words.hpp"

namespace paratab {
namespace {

constexpr std::string_view kSymbols =
    " Box Cap Cup Delta Diamond Downarrow Leftarrow Leftrightarrow Longrightarrow Rightarrow"
    " Rrightarrow Uparrow Vdash amalg approx ast asymp backsim barwedge between bigcirc bigstar"
    " bigtriangledown bigtriangleup blacklozenge blacksquare blacktriangle blacktriangledown"
    " blacktriangleleft blacktriangleright bot bowtie boxdot boxminus boxplus boxtimes bullet"
    " cap cdot checkmark circ circledast circledcirc circleddash clubsuit complement cong cup"
    " curlyvee curlywedge dagger dashv ddagger diamond diamondsuit div divideontimes doteq"
    " dotplus doublebarwedge downarrow emptyset equiv flat frown geq gg heartsuit hookrightarrow"
    " iff implies infty intercal land leadsto leftarrow leftrightarrow leftrightsquigarrow leq"
    " lhd ll lnot longrightarrow looparrowright lor lozenge ltimes mapsto mid mp multimap nabla"
    " natural neg neq nleftrightarrow nrightarrow nsim odot ominus oplus oslash otimes parallel"
    " partial perp pitchfork pm prec preceq propto rhd rightarrow rightarrowtail rightharpoonup"
    " rightleftharpoons rightsquigarrow rtimes setminus sharp sim simeq smile spadesuit sqcap"
    " sqcup sqsubset sqsubseteq sqsupset sqsupseteq square star subset subseteq succ succeq"
    " supset supseteq surd times to top triangle triangledown triangleleft triangleright"
    " twoheadrightarrow uparrow uplus varnothing vartriangle vee veebar wedge wr ";

}  // namespace

bool isLatexSymbol(std::string_view latex) {
  for (const std::string_view font : {"\\mathsf{", "\\mathrm{", "\\mathbf{", "\\mathit{"}) {
    if (!latex.starts_with(font) || !latex.ends_with('}')) continue;
    const std::string_view word = latex.substr(font.size(), latex.size() - font.size() - 1);
    return !word.empty() && std::all_of(word.begin(), word.end(), isAlphanumeric);
  }
  return latex.starts_with('\\') && isOneOf(latex.substr(1), kSymbols);
}

}  // namespace paratab
