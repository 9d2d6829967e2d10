#include "prover/answers/table/table_reader.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/table/table_heading.hpp"

namespace paratab {
namespace {

/// A row of values, before it is known which columns they belong to.
struct ValueRow {
  struct Entry {
    ValueSet values;
    std::size_t bars;  ///< How many stand before it in the row.
    std::size_t tabs;
  };
  std::vector<Entry> entries;
  std::size_t bars = 0;
  Tokens remark;
};

/// Takes a value, or a choice such as `T/t`.
std::optional<ValueSet> takeEntry(Lexicon& lexicon, Tokens& rest) {
  const std::optional<TypedLabel> label = lexicon.labelAt(rest);
  // The `v` of `v(p)` is no value.
  if (!label || (startsWith(rest, "v") && startsWith(rest.subspan(1), "("))) return std::nullopt;
  if (!label->isOwn && label->length == 1 && rest[0].text.size() == 1) {
    lexicon.dialect.labelWords.emplace(label->values, rest[0].text);
  }
  rest = rest.subspan(label->length);
  ValueSet values = label->values;
  for (std::optional<TypedLabel> other;
       startsWith(rest, Sense::alsoOr) && (other = lexicon.labelAt(rest.subspan(1)));) {
    values |= other->values;
    rest = rest.subspan(1 + other->length);
  }
  return values;
}

ValueRow valuesAt(Lexicon& lexicon, Tokens rest) {
  ValueRow row;
  for (std::size_t tabs = 0; !rest.empty();) {
    tabs += static_cast<std::size_t>(rest[0].tabs);
    if (take(rest, Sense::bar)) {
      ++row.bars;
    } else if (const std::optional<ValueSet> values = takeEntry(lexicon, rest)) {
      row.entries.push_back({*values, row.bars, tabs});
    } else if (!take(rest, "*") && !take(rest, "\"")) {
      break;
    }
  }
  row.remark = rest;
  return row;
}

class TableReader {
 public:
  TableReader(Lexicon& lexicon, const std::vector<FormulaId>& usual, Account& account)
      : lexicon_(&lexicon), account_(&account), heading_{usual} {}

  TypedTable read(std::vector<TokenRow> rows) {
    std::vector<TokenRow> above;
    for (TokenRow& row : rows) {
      tick(row.tokens.size());
      const auto isDrawn = [](const Token& token) {
        return (token.kind == Token::Kind::sign || depthChange(token) != 0) &&
               !token.senses.empty() && !token.means(Sense::middle);
      };
      if (std::all_of(row.tokens.begin(), row.tokens.end(), isDrawn)) continue;
      const std::vector<ValueRow> readings = readingsOf(row.tokens);
      if (!isSettled_ && !readings.empty()) settleColumns(above, readings);
      if (readings.empty() || table_.columns.empty()) {
        (isSettled_ ? table_.sentences : above).push_back(std::move(row));
      } else {
        readRow(readings, row.row);
      }
    }
    table_.sentences.insert(table_.sentences.begin(), above.begin(), above.end());
    return std::move(table_);
  }

 private:
  /// The row as values, without and with a number in its margin. Nothing if it is a sentence.
  std::vector<ValueRow> readingsOf(Tokens tokens) {
    std::vector<ValueRow> readings{valuesAt(*lexicon_, tokens)};
    if (const Margin margin = marginsAt(tokens)[0]; margin.start || margin.bullet) {
      readings.push_back(valuesAt(*lexicon_, tokens.subspan(margin.length)));
    }
    // `TFT` is a row of three.
    if (tokens.size() == 1 && readings[0].entries.empty() && tokens[0].text.size() > 1) {
      const std::string apart =
          joined(tokens[0].text, " ", [](char c) { return std::string(1, c); });
      const std::vector<Token> letters = lexicon_->tokensOf(apart);
      if (const ValueRow row = valuesAt(*lexicon_, letters); row.remark.empty()) {
        readings = {{row.entries, 0, {}}};
      }
    }
    std::erase_if(readings, [](const ValueRow& row) {
      const bool isCutShort = !row.remark.empty() && row.entries.size() < 2 && row.bars == 0;
      return row.entries.empty() || isCutShort;
    });
    return readings;
  }

  /// Chooses the heading among the rows above the first row of values, and how values stand under
  /// it.
  void settleColumns(std::vector<TokenRow>& above, const std::vector<ValueRow>& first) {
    std::vector<std::size_t> counts;
    for (const ValueRow& row : first) counts.push_back(row.entries.size());
    auto chosen = above.end();
    for (auto row = above.begin(); row != above.end(); ++row) {
      std::optional<TableHeading> heading = readHeading(*lexicon_, row->tokens, counts);
      if (!heading || (chosen != above.end() && heading->formulas() < heading_.formulas())) {
        continue;
      }
      heading_ = std::move(*heading);
      chosen = row;
    }
    if (chosen != above.end()) {
      if (!heading_.unknown.empty()) account_->doubt(message("doubt.column", heading_.unknown));
      above.erase(chosen);
    }
    std::copy_if(heading_.columns.begin(), heading_.columns.end(),
                 std::back_inserter(table_.columns), [](FormulaId id) { return id != kNoFormula; });
    isSettled_ = !table_.columns.empty();
  }

  /// A set for each column, which is empty where the cell is. Nothing if the row is too long.
  [[nodiscard]] std::optional<std::vector<ValueSet>> cellsOf(const ValueRow& row) const {
    const std::size_t width = table_.columns.size();
    const std::size_t count = row.entries.size();
    std::vector<ValueSet> cells;
    for (std::size_t i = 0; i < count; ++i) {
      if (count == width ||
          (count == heading_.columns.size() && heading_.columns[i] != kNoFormula)) {
        cells.push_back(row.entries[i].values);
      }
    }
    if (count >= width) return cells.empty() ? std::nullopt : std::optional(cells);
    // Bars and tabs show which cells are empty. Without them, it is the first ones.
    cells.resize(width);
    const bool hasBars = row.bars + 1 >= width;
    const bool hasTabs = !hasBars && row.entries.back().tabs > 0 && row.entries.back().tabs < width;
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t frame = row.bars > width ? 1 : 0;
      std::size_t column = hasTabs ? row.entries[i].tabs : width - count + i;
      if (hasBars) column = row.entries[i].bars - std::min(frame, row.entries[i].bars);
      if (column >= width || !cells[column].empty()) return std::nullopt;
      cells[column] = row.entries[i].values;
    }
    return cells;
  }

  void readRow(const std::vector<ValueRow>& readings, std::size_t number) {
    const auto isFull = [&](const ValueRow& row) {
      return row.entries.size() == table_.columns.size();
    };
    const auto full = std::find_if(readings.begin(), readings.end(), isFull);
    const ValueRow& row = full != readings.end() ? *full : readings[0];
    const Aside remark = readAside(*lexicon_, row.remark, {}, std::nullopt);
    // `table` crosses out a row that lacks support.
    if (startsWith(row.remark, Sense::closed) && !lexicon_->logic().needs.empty()) return;
    std::optional<std::vector<ValueSet>> cells = cellsOf(row);
    if (!cells) return account_->unread(number, message("table.too-many-values"));
    const bool isShort = row.entries.size() < cells->size();
    if (isShort && !row.remark.empty()) {
      return account_->unread(
          number, message("table.no-value", row.remark[0].text, lexicon_->logic().name));
    }
    if (isShort && table_.rows.empty()) {
      return account_->unread(number, message("table.first-row", cells->size()));
    }
    // A short row with nothing to mark its empty cells may as well lack one in the middle.
    if (isShort && row.bars == 0 && row.entries.back().tabs == 0) {
      account_->doubtIfFaulty(message("doubt.layout"), number);
    }
    account_->besideWork(remark, number);
    account_->keepProse(row.remark, number);
    addRows(*cells, number);
  }

  /// An empty cell has the value above it, and a choice of values makes a row for each.
  void addRows(const std::vector<ValueSet>& cells, std::size_t number) {
    // The choices in one typed row multiply. A row that stands for more than this is reported as
    // unread.
    constexpr std::size_t kMostChoices = 64;
    std::vector<TypedTable::Row> rows{{number, table_.rows.empty()
                                                   ? std::vector<Value>(cells.size())
                                                   : table_.rows.back().values}};
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (cells[i].empty()) continue;
      if (rows.size() * static_cast<std::size_t>(cells[i].size()) > kMostChoices) {
        return account_->unread(number, message("row.one-value"));
      }
      if (!cells[i].single()) account_->doubtIfFaulty(message("doubt.choice"), number);
      for (const TypedTable::Row& row : std::exchange(rows, {})) {
        for (const Value value : cells[i].members()) rows.emplace_back(row).values[i] = value;
      }
    }
    append(table_.rows, rows);
  }

  Lexicon* lexicon_;
  Account* account_;
  TableHeading heading_;
  bool isSettled_ = false;
  TypedTable table_;
};

}  // namespace

TypedTable readTable(Lexicon& lexicon, std::vector<TokenRow> rows,
                     const std::vector<FormulaId>& usual, Account& account) {
  return TableReader(lexicon, usual, account).read(std::move(rows));
}

}  // namespace paratab
