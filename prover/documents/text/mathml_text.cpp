// An equation is read from what MathML shows. Its annotations are not seen, and may be out of date.

#include "calculus/support/words.hpp"
#include "prover/documents/text/tree_reader.hpp"

namespace paratab {
namespace {

constexpr Vocabulary kMathMl{.containers = "math mrow mstyle mpadded mi mn mo mtext",
                             .unseen = "mphantom maligngroup malignmark",
                             .tables = "mtable",
                             .rows = "mtr",
                             .cells = "mtd"};

class MathMlReader : public TreeReader {
 public:
  explicit MathMlReader(VisibleText& text) : TreeReader(kMathMl, text) {}

 private:
  bool readSpecial(const Element& element, const Look& look) override {
    const std::string& name = element.name;
    const std::vector<const Element*> parts = element.parts();
    const std::string content = element.content();
    const std::string_view notation = element.attribute("notation");
    if (isOneOf(name, "mi mn mo mtext") && parts.empty()) {
      // An operator has room around it, which a word needs in order to stay one.
      const std::string token(name == "mtext" ? content : trimmed(content));
      const bool isWord = name == "mo" && !token.empty() && isAsciiLetter(token[0]);
      out().put(isWord ? " " + token + " " : token, look);
    } else if (name == "mspace") {
      if (element.attribute("linebreak") == "newline") out().endLine();
      if (!element.attribute("width").starts_with('-')) out().put(" ", look);
    } else if (name == "semantics" && !parts.empty()) {
      read(*parts[0], look);
    } else if (isOneOf(name, "msub msup msubsup") && parts.size() == (name == "msubsup" ? 3 : 2)) {
      read(*parts[0], look);
      if (name != "msup") read(*parts[1], look.with(kLowered));
      if (name != "msub") read(*parts.back(), look.with(kRaised));
    } else if (isOneOf(name, "mover munder") && parts.size() == 2 &&
               isOverline(parts[1]->content())) {
      read(*parts[0], name == "mover" ? look.with(kOverlined) : look);
    } else if (name == "menclose" && isOneOf(notation, "top box roundedbox circle bottom")) {
      readChildren(element, notation == "top" ? look.with(kOverlined) : look);
    } else if (name == "mfenced" && element.attribute("separators").size() <= 1) {
      out().put(element.attribute("open", "("), look);
      for (const Element* part : parts) {
        if (part != parts[0]) out().put(element.attribute("separators", ","), look);
        read(*part, look);
      }
      out().put(element.attribute("close", ")"), look);
    } else if (!element) {
      out().put(trimmed(element.text), look);
    } else {
      return name == "menclose" && notation.ends_with("strike");
    }
    return true;
  }
};

}  // namespace

void readMathMl(const Element& math, const Look& look, VisibleText& text) {
  Look inside{look.marks, Font::letters, look.indent, look.isHidden};
  inside.isDoubtful = look.isDoubtful || look.isStruckOut || look.isFaint() || look.mayBlendIn();
  inside.collapsesSpaces = true;
  MathMlReader(text).read(math, inside);
}

}  // namespace paratab
