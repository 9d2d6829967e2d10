// The sections that give the connectives' tables.

#include <algorithm>
#include <map>

#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

struct Entry {
  std::vector<ValueSet> arguments;
  ValueSet result;
  std::string_view where;
};

struct Table {
  Op op;
  std::string_view where;
  std::size_t generation;
  std::vector<Entry> entries;
};

std::vector<Entry> readCells(SchemaReader& reader, std::string_view rest) {
  std::vector<Entry> cells;
  for (rest = trimmed(rest); !rest.empty();) {
    const std::string_view where = rest;
    cells.push_back({{}, reader.values(rest), where});
  }
  return cells;
}

Table readTable(const Source& source, const Section& section, const Logic& logic) {
  SchemaReader reader(source, logic);
  Table table{section.op, section.rest, section.generation, {}};
  if (!section.afterHead.empty()) {
    throw source.unexpected(section.afterHead, message("load.want-end"));
  }
  const std::size_t arity = logic.signature[table.op].arity;
  std::vector<Entry> columns;
  for (const std::string_view line : section.body) {
    const std::size_t bar = line.find('|');
    if ((bar == std::string_view::npos && arity > 0) ||
        (bar == 0 && arity > 1 && columns.empty())) {
      if (!columns.empty()) {
        throw source.error(line, message("load.no-bar"));
      }
      columns = readCells(reader, line.substr(bar + 1));
      continue;
    }
    std::vector<ValueSet> arguments;
    for (const Entry& cell :
         readCells(reader, line.substr(0, bar == std::string_view::npos ? 0 : bar))) {
      arguments.push_back(cell.result);
    }
    std::vector<Entry> cells = readCells(reader, line.substr(bar + 1));
    const std::size_t wanted = arity - (columns.empty() ? 0 : 1);
    if (arguments.size() != wanted) {
      const bool mayLackHeading = columns.empty() && arity > 1;
      throw source.error(
          line, message(mayLackHeading ? "load.no-heading" : "load.row-arguments", wanted));
    }
    const std::size_t width = std::max<std::size_t>(columns.size(), 1);
    if (cells.size() != width) {
      throw source.error(line, message("load.row-entries", cells.size(), width));
    }
    for (std::size_t i = 0; i < width; ++i) {
      cells[i].arguments = arguments;
      if (!columns.empty()) cells[i].arguments.push_back(columns[i].result);
      table.entries.push_back(std::move(cells[i]));
    }
  }
  return table;
}

void findBlocks(const Source& source, const std::vector<Table>& tables, Matrix& matrix) {
  matrix.blocks = {matrix.all};
  refine(matrix.blocks, matrix.designated);
  for (const Table& table : tables) {
    for (const Entry& entry : table.entries) {
      refine(matrix.blocks, entry.result);
      for (const ValueSet& argument : entry.arguments) refine(matrix.blocks, argument);
      if (matrix.blocks.size() > kMaxBlocks) {
        throw source.error(entry.where, message("load.many-blocks", kMaxBlocks));
      }
    }
  }
  std::sort(matrix.blocks.begin(), matrix.blocks.end());
  matrix.blockOfValue.resize(static_cast<std::size_t>(matrix.all.size()));
  for (std::size_t block = 0; block < matrix.blocks.size(); ++block) {
    for (const Value value : matrix.blocks[block].members()) {
      matrix.blockOfValue[static_cast<std::size_t>(value)] = static_cast<std::uint8_t>(block);
    }
  }
}

/// A cell of a table by its name, such as `&(T, F)`.
std::string cellName(const Logic& logic, Op op, std::size_t cell) {
  const Connective& connective = logic.signature[op];
  const std::size_t count = logic.matrix.blocks.size();
  std::vector<std::string> names(connective.arity);
  for (std::size_t i = names.size(); i-- > 0; cell /= count) {
    names[i] = logic.labels.name(logic.matrix.blocks[cell % count].first());
  }
  if (connective.form == Connective::Form::infix) {
    return names[0] + " " + connective.ascii + " " + names[1];
  }
  return names.empty() ? connective.ascii : connective.ascii + "(" + joined(names, ", ") + ")";
}

/// Whether the entries are enough to fill the table. If any overlap, that shows later.
bool isWhole(const Table& table, const Logic& logic) {
  std::uint64_t missing = 1;
  for (std::size_t i = 0; i < logic.signature[table.op].arity; ++i) {
    missing *= static_cast<std::uint64_t>(logic.matrix.all.size());
  }
  for (const Entry& entry : table.entries) {
    std::uint64_t cells = 1;
    for (const ValueSet& values : entry.arguments) {
      cells *= static_cast<std::uint64_t>(values.size());
    }
    missing -= std::min(missing, cells);
  }
  return missing == 0;
}

using Cells = std::vector<std::optional<BlockMask>>;

/// The cells that the table gives.
Cells cellsOf(const Source& source, const Table& table, const Logic& logic) {
  const Matrix& matrix = logic.matrix;
  const std::size_t count = matrix.blocks.size();
  std::size_t size = 1;
  for (std::size_t i = 0; i < logic.signature[table.op].arity; ++i) size *= count;
  Cells filled(size);
  for (const Entry& entry : table.entries) {
    std::vector<BlockMask> arguments;
    for (const ValueSet& values : entry.arguments) arguments.push_back(matrix.blocksOf(values));
    for (const std::size_t cell : matrix.cellsWithin(arguments)) {
      if (filled[cell]) {
        throw source.error(entry.where,
                           message("load.entry-twice", cellName(logic, table.op, cell)));
      }
      filled[cell] = matrix.blocksOf(entry.result);
    }
  }
  return filled;
}

}  // namespace

void readTables(const Source& source, const std::vector<Section>& sections, Logic& logic) {
  // The latest file comes first. If its table has every entry, an older table for that connective
  // is not even read, since it may name values that this logic lacks.
  std::vector<const Section*> ordered;
  ordered.reserve(sections.size());
  for (const Section& section : sections) ordered.push_back(&section);
  std::stable_sort(ordered.begin(), ordered.end(), [](const Section* a, const Section* b) {
    return a->generation < b->generation;
  });
  std::vector<Table> tables;
  std::map<Op, std::size_t> lastOf;
  for (const Section* section : ordered) {
    const Op op = section->op;
    if (const auto last = lastOf.find(op); last != lastOf.end()) {
      if (tables[last->second].generation == section->generation) {
        throw source.error(section->rest, message("load.two-tables", logic.signature[op].ascii));
      }
      if (isWhole(tables[last->second], logic)) continue;
    }
    lastOf[op] = tables.size();
    tables.push_back(readTable(source, *section, logic));
    logic.signature[op].meaning = Connective::Meaning::table;
  }
  findBlocks(source, tables, logic.matrix);
  logic.matrix.tables.resize(logic.signature.size());
  std::map<Op, Cells> whole;
  for (const Table& table : tables) {
    const Cells cells = cellsOf(source, table, logic);
    Cells& filled = whole[table.op];
    filled.resize(cells.size());
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      if (!filled[cell]) filled[cell] = cells[cell];
    }
  }
  const Table* partial = nullptr;
  for (const Table& table : tables) {
    std::vector<BlockMask>& entries = logic.matrix.tables[table.op];
    entries.clear();
    for (const std::optional<BlockMask>& cell : whole[table.op]) {
      if (!cell) {
        throw source.error(table.where,
                           message("load.no-entry", cellName(logic, table.op, entries.size())));
      }
      if (entries.emplace_back(*cell) == 0) partial = &table;
    }
  }
  if (partial == nullptr) return;
  // The total parts can be exponentially many. This is enough for all the subsets of 14 values.
  constexpr std::size_t kMostTries = 20'000;
  logic.totalParts = logic.matrix.totalParts(kMostTries);
  if (!logic.totalParts) {
    throw source.error(partial->where, message("load.many-parts"));
  }
  for (const Table& table : tables) {
    std::vector<BlockMask>& entries = logic.matrix.tables[table.op];
    for (std::size_t cell = 0; cell < entries.size(); ++cell) {
      if (entries[cell] != 0) continue;
      logic.matrix.gaps.emplace(table.op, cell);
      entries[cell] = logic.matrix.allBlocks();
    }
  }
}

}  // namespace paratab
