#include "output/layout/rule_sheet.hpp"

#include <algorithm>

#include "calculus/notation/general_style.hpp"
#include "calculus/notation/schema_notation.hpp"
#include "calculus/rules/books/box_cover.hpp"
#include "calculus/rules/books/joint_rules.hpp"
#include "calculus/rules/books/pattern_values.hpp"
#include "calculus/rules/books/rule_instances.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/textbook_sheet.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

class SheetWriter {
 public:
  SheetWriter(const Logic& logic, const Style& style) : logic_(&logic), style_(&style) {}

  [[nodiscard]] std::string formula(const Schema& schema) const {
    return SchemaNotation(*logic_, *style_).text(schema);
  }

  [[nodiscard]] Schema head(Op op) const {
    return Schema::overLetters(op, logic_->signature[op].arity);
  }

  [[nodiscard]] RuleSheet::Rule rule(const RuleSchema& schema) const {
    return ruleInStyle(*logic_, schema, *style_);
  }

  [[nodiscard]] std::vector<RuleSheet::Rule> rulesOf(const std::vector<RuleSchema>& rows) const {
    std::vector<RuleSheet::Rule> rules;
    for (const RuleSchema& row : rows) rules.push_back(rule(row));
    return rules;
  }

  [[nodiscard]] RuleSheet::Table table(Op op) const {
    const Matrix& matrix = logic_->matrix;
    const std::size_t arity = logic_->signature[op].arity;
    const std::size_t count = matrix.blocks.size();
    const std::size_t width = arity >= 2 ? count : 1;
    RuleSheet::Table table{
        formula(head(op)), {}, {}, arity >= 2 ? arity - 1 : arity, style_->letter(0)};
    for (std::size_t block = 0; arity >= 2 && block < count; ++block) {
      table.columns.push_back(set(matrix.blocks[block]));
    }
    for (std::size_t row = 0; row * width < matrix.tables[op].size(); ++row) {
      std::vector<std::string>& cells = table.rows.emplace_back(table.argumentCells);
      for (std::size_t i = cells.size(), rest = row; i-- > 0; rest /= count) {
        cells[i] = set(matrix.blocks[rest % count]);
      }
      for (std::size_t i = 0; i < width; ++i) {
        const std::size_t cell = (row * width) + i;
        const bool isGap = matrix.gaps.contains({op, cell});
        cells.push_back(set(isGap ? ValueSet() : matrix.valuesOf(matrix.tables[op][cell])));
      }
    }
    return table;
  }

  [[nodiscard]] std::vector<RuleSheet::Rule> compactRules() const {
    std::vector<RuleSheet::Rule> rules;
    for (Op op = kAtom + 1; op < logic_->signature.size(); ++op) {
      if (!logic_->signature.isPrimitive(op)) continue;
      for (const ValueSet& values : commonLabels()) {
        if (const auto schema = ruleFromTable(*logic_, op, values, BoxShape::anySet)) {
          rules.push_back(rule(*schema));
        }
      }
    }
    return rules;
  }

  [[nodiscard]] std::vector<RuleSheet::Rule> rulesWithTwoPremises() const {
    std::vector<RuleSheet::Rule> rules;
    for (Op op = kAtom + 1; op < logic_->signature.size(); ++op) {
      if (!logic_->signature.isPrimitive(op) || logic_->signature[op].arity != 2) continue;
      append(rules, rulesOf(jointRules(*logic_, op, commonLabels())));
    }
    return rules;
  }

  void explainExponents(RuleSheet& sheet) const {
    const Schema base;
    const auto power = [](const Schema& of, int k) {
      return Schema{Schema::Kind::power, 0, kAtom, {k, {}}, {of}};
    };
    const auto both = [](const Schema& left, const Schema& right) {
      return Schema{Schema::Kind::connective, 0, kAnd, {}, {left, right}};
    };
    const auto explain = [&](const Schema& shorter, const Schema& longer) {
      sheet.abbreviations.emplace_back(formula(shorter), formula(longer));
    };
    explain(power(base, 1), {Schema::Kind::connective, 0, kNot, {}, {both(base, head(kNot))}});
    if (logic_->parameter.value_or(1) < 2) return;
    explain(power(base, 2), power(power(base, 1), 1));
    explain({Schema::Kind::tower, 0, kAtom, {2, {}}, {base}}, both(power(base, 1), power(base, 2)));
  }

  /// The rules for A & ~A, A^1 and A^(n), which take a pattern apart in one step.
  [[nodiscard]] std::vector<RuleSheet::Rule> patternRules() const {
    std::vector<RuleSheet::Rule> rules;
    if (!logic_->patterns) return rules;
    using enum Pattern::Shape;
    const int n = logic_->parameter.value_or(1);
    std::vector<Pattern> patterns{{contradiction, kNoFormula, 0}, {power, kNoFormula, 1}};
    if (n >= 2) patterns.push_back({tower, kNoFormula, n});
    for (const Pattern& pattern : patterns) {
      for (const ValueSet& values : commonLabels()) {
        const ValueSet bases = basesGiving(*logic_, pattern, values);
        if (bases == logic_->matrix.all) continue;
        RuleSchema schema;
        schema.premises.push_back({{values, {}}, pattern.schema()});
        if (!bases.empty()) schema.alternatives.push_back({{{bases, {}}, Schema()}});
        rules.push_back(rule(schema));
      }
    }
    return rules;
  }

 private:
  /// The labels that a reader meets most: each block, and D and its complement.
  [[nodiscard]] std::vector<ValueSet> commonLabels() const {
    std::vector<ValueSet> labels{logic_->matrix.designated};
    for (const ValueSet& block : logic_->matrix.blocks) {
      if (block != labels[0]) labels.push_back(block);
    }
    if (!isAmong(logic_->undesignated(), labels)) {
      labels.push_back(logic_->undesignated());
    }
    return labels;
  }

  [[nodiscard]] std::string set(const ValueSet& values) const {
    return style_->label(logic_->labels, values);
  }

  const Logic* logic_;
  const Style* style_;
};

/// Empty, or a sentence after a space.
std::string aboutFrames(const Logic& logic) {
  constexpr std::array kKeys{"frames.reflexive", "frames.serial", "frames.symmetric",
                             "frames.transitive", "frames.euclidean"};
  std::vector<std::string> words;
  for (const FrameCondition condition : kFrameConditions) {
    if (logic.frame.needsRuleFor(condition)) {
      words.push_back(say(kKeys[static_cast<std::size_t>(condition)]));
    }
  }
  return words.empty() ? "" : " " + say("sheet.about-frames", joined(words, ", "));
}

/// The rows that stand for one of the file's.
std::vector<RuleSchema> spelledOut(const Logic& logic, const RuleSchema& row,
                                   const SheetForm& form) {
  // With more values, a row for each index would fill pages.
  constexpr std::size_t kMostValues = 7;
  if (!form.isConcrete) return {row};
  std::vector<RuleSchema> rows =
      logic.labels.values.size() <= kMostValues ? concreteRows(logic, row) : std::vector{row};
  const SchemaNotation notation(logic, asciiStyle(), row.indexLetters);
  for (RuleSchema& each : rows) {
    each.conditionText =
        joined(each.conditions, ", ", [&](const IndexSum& sum) { return notation.condition(sum); });
    each = writtenOut(std::move(each), form.mostBranches);
  }
  return rows;
}

}  // namespace

std::vector<std::string> RuleSheet::Table::header() const {
  if (columns.empty()) return argumentCells == 0 ? std::vector{head} : std::vector{letter, head};
  std::vector<std::string> cells(argumentCells);
  cells[0] = head;
  append(cells, columns);
  return cells;
}

RuleSheet::Rule ruleInStyle(const Logic& logic, const RuleSchema& row, const Style& style) {
  const SchemaNotation notation(logic, style, row.indexLetters);
  const auto lines = [&](const std::vector<SignedSchema>& schemas) {
    std::vector<std::string> written;
    written.reserve(schemas.size());
    for (const SignedSchema& line : schemas) written.push_back(notation.text(line));
    return written;
  };
  RuleSheet::Rule rule{lines(row.premises), {}, row.conditionText};
  for (const auto& alternative : row.alternatives) rule.alternatives.push_back(lines(alternative));
  return rule;
}

RuleSheet::Table tableInStyle(const Logic& logic, Op op, const Style& style) {
  return SheetWriter(logic, style).table(op);
}

RuleSheet ruleSheet(const Logic& logic, RuleSet rules, const Style& style, const SheetForm& form) {
  const SheetWriter writer(logic, style);
  const auto add = [&](std::vector<RuleSheet::Rule>& to, const RuleSchema& row,
                       const SheetForm& as) {
    for (const RuleSchema& each : spelledOut(logic, row, as)) to.push_back(writer.rule(each));
  };
  const auto membersOf = [&](const ValueSet& values) {
    std::vector<std::string> words = logic.labels.list(values);
    for (std::string& word : words) word = style.value(word);
    return words;
  };
  RuleSheet sheet;
  sheet.values = membersOf(logic.matrix.all);
  sheet.designated = membersOf(logic.matrix.designated);
  for (const Labels::NamedSet& set : logic.labels.sets) {
    sheet.sets.emplace_back(style.value(set.name), membersOf(set.values));
  }
  for (Op op = kAtom + 1; op < logic.signature.size(); ++op) {
    if (logic.signature.isPrimitive(op)) sheet.tables.push_back(writer.table(op));
    if (logic.signature[op].meaning != Connective::Meaning::abbreviation) continue;
    sheet.abbreviations.emplace_back(writer.formula(writer.head(op)),
                                     writer.formula(logic.signature[op].definition));
  }
  for (const Axiom& axiom : logic.axioms) {
    sheet.axioms.emplace_back(axiom.name, writer.formula(axiom.schema));
  }
  if (logic.patterns && !logic.restrictions.empty()) writer.explainExponents(sheet);
  std::vector<RuleSheet::Rule> restrictions;
  for (std::size_t i = 0; i < logic.restrictions.size(); ++i) {
    const RuleSchema& written = logic.restrictionSchemas[i].written;
    if (i == 0 || logic.restrictionSchemas[i - 1].written.offset != written.offset) {
      add(restrictions, written, {form.isConcrete});
    }
  }
  append(restrictions, writer.rulesOf(logic.clauseSchemas));
  sheet.sections.push_back({"restrictions", say("sheet.restrictions"), restrictions});
  if (!logic.needs.empty()) {
    sheet.sections.push_back({"needs", say("sheet.needs"), writer.rulesOf(logic.needSchemas)});
    sheet.sections.push_back({"keeps", say("sheet.keeps"), writer.rulesOf(logic.keepSchemas)});
  }
  if (rules == RuleSet::textbook) {
    append(sheet.sections, textbookSections(logic, style));
    return sheet;
  }
  if (rules == RuleSet::compact) {
    sheet.sections.push_back({"compact_rules", say("sheet.compact-rules"), writer.compactRules()});
    sheet.sections.push_back(
        {"joint_rules", say("sheet.joint-rules"), writer.rulesWithTwoPremises()});
    sheet.sections.push_back({"pattern_rules", say("sheet.pattern-rules"), writer.patternRules()});
    return sheet;
  }
  sheet.sections.push_back({"basic_rules", say("sheet.basic-rules"), {}});
  sheet.sections.push_back({"closure", say("sheet.closure"), {}});
  if (rules == RuleSet::derived) {
    sheet.sections.push_back({"derived_rules", say("sheet.derived-rules"), {}});
  }
  for (const RuleSchema& condition : logic.closures) {
    add(sheet.sections[2].rules, condition, form);
  }
  for (const RuleSchema& rule : logic.rules) {
    if (!rule.derived || rules == RuleSet::derived) {
      add(sheet.sections[rule.derived ? 3 : 1].rules, rule, form);
    }
  }
  return sheet;
}

RuleSheet sheetToRead(const CalculusOf& calculus, const Style& style, std::size_t mostBranches) {
  const GeneralStyle general(style);
  RuleSheet sheet = ruleSheet(*calculus.logic, calculus.set, calculus.isGeneral ? general : style,
                              {!calculus.isGeneral, mostBranches});
  // The restrictions, needs and keeps, which come first, belong with the tables.
  const std::ptrdiff_t first = calculus.logic->needs.empty() ? 1 : 3;
  if ((calculus.parts & CalculusOf::rules) == 0) {
    sheet.sections.erase(sheet.sections.begin() + first, sheet.sections.end());
  }
  if ((calculus.parts & CalculusOf::tables) == 0) {
    sheet.tables.clear();
    sheet.sections.erase(sheet.sections.begin(), sheet.sections.begin() + first);
  }
  if ((calculus.parts & CalculusOf::axioms) == 0) sheet.axioms.clear();
  return sheet;
}

std::string rulesNote(const Logic& logic, RuleSet rules) {
  if (rules == RuleSet::textbook) {
    return say("sheet.about-signs") +
           (logic.needs.empty() ? "" : " " + say("sheet.about-worlds") + aboutFrames(logic));
  }
  if (rules == RuleSet::compact) {
    std::string note = say("sheet.about-compact");
    if (!logic.alsoValued.empty()) {
      const SchemaNotation notation(logic, asciiStyle());
      note += " " + say("sheet.about-valued",
                        joined(logic.alsoValuedSchemas, ", ",
                               [&](const Schema& schema) { return notation.text(schema); }));
    }
    if (logic.isStatic) note += " " + say("sheet.about-static");
    if (logic.totalParts) {
      note += " " + say("sheet.about-partial",
                        joined(*logic.totalParts, ", ",
                               [&](const ValueSet& part) { return logic.labels.text(part); }));
    }
    return logic.needs.empty() ? note
                               : note + " " + say("sheet.about-necessitation") + aboutFrames(logic);
  }
  std::string note = say("sheet.about-rules");
  if (!logic.closures.empty()) note += " " + say("sheet.about-closure");
  if (logic.closesOnRestrictions) {
    note += " " + say("sheet.about-restrictions");
  }
  return note;
}

}  // namespace paratab
