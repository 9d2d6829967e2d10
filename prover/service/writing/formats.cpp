#include "output/assistants/assistant.hpp"
#include "output/json/json.hpp"
#include "output/latex/latex_text.hpp"
#include "output/text/csv.hpp"
#include "output/text/szs.hpp"
#include "prover/service/writing/writer.hpp"

namespace paratab::service {
namespace {

std::string paragraph(std::string_view sentence) {
  return "\\par\\noindent " + latexText(sentence) + "\\par\n";
}

std::string cell(const std::string& sentence) {
  return csvRow({sentence});
}

template <auto Write>
std::string inWords(const Omission& omission) {
  return omission.sentence.empty() ? "" : Write(omission.sentence);
}

}  // namespace

using Medium = Format::Medium;

constinit const Format kText{"text", Medium::terminal};
constinit const Format kJson{"json", Medium::records,
                             [](const Omission& omission) { return errorAsJson(*omission.why); }};
constinit const Format kLatex{"latex", Medium::latex, inWords<paragraph>};
constinit const Format kForest{"forest", Medium::latex, inWords<paragraph>, "forest"};
constinit const Format kBussproofs{"bussproofs", Medium::latex, inWords<paragraph>, "bussproofs"};
constinit const Format kProoftrees{"prooftrees", Medium::latex, inWords<paragraph>, "prooftrees"};
constinit const Format kSvg{"svg", Medium::picture};
constinit const Format kSzs{"szs", Medium::records, [](const Omission& omission) {
                              return failureAsSzs(omission.name, omission.why->kind);
                            }};
constinit const Format kCsv{"csv", Medium::sheet, inWords<cell>};
constinit const Format kLean{"lean", Medium::source, inWords<leanComment>};
constinit const Format kCoq{"coq", Medium::source, inWords<coqComment>};
constinit const Format kView{"view", Medium::view};

}  // namespace paratab::service
