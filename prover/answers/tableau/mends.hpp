#pragma once

#include "prover/answers/tableau/steps/standard.hpp"

namespace paratab {

/// One change to a typed tableau.
struct Mend {
  /// From the likeliest to the least likely, where several would do as well.
  enum class Kind : std::uint8_t {
    formula,  ///< A line gets another formula.
    close,    ///< A branch gets its mark.
    open,
    label,  ///< A line gets another label. Unlike the others, what this mends is a mistake.
    above,  ///< A line is added.
    below,
    drop,
  };

  Kind kind;
  LineId line;
  SignedFormula claim{};
};

/// The tableau after the mend, or nothing if that cannot be made.
std::optional<TypedTableau> mended(TypedTableau written, const Mend& mend);

/// Lists the mends that might remove a fault. It only looks at what could follow from the lines
/// above; the referee says whether one does.
class MendFinder {
 public:
  /// It builds the negations that a textbook's rules can give.
  MendFinder(const Logic& logic, Formulas& formulas, const Standard& standard,
             const RuleBook& book);

  std::vector<Mend> mendsFor(const Fault& fault, const TypedTableau& written,
                             const Tableau& judged);

 private:
  /// The lines that a rule could give from this one, on any of its branches.
  Claims partsOf(const SignedFormula& claim);
  Claims partsAbove(const Tableau& judged, LineId line);
  /// The line as it would be typed.
  SignedFormula asTyped(const SignedFormula& claim);
  void addRetypings(const TypedTableau& written, LineId line, const Claims& wanted,
                    std::vector<Mend>& mends);
  void addStartMends(const TypedTableau& written, const Tableau& judged, std::vector<Mend>& mends);
  void addMissingLines(const Fault& fault, const Tableau& judged, std::vector<Mend>& mends);

  const Logic* logic_;
  Formulas* formulas_;
  const Standard* standard_;
  const RuleBook* book_;
  std::vector<ValueSet> labels_;  ///< The labels that a person would write.
};

}  // namespace paratab
