// Backward checking, after Wetzler, Heule and Hunt's drat-trim. It starts from the clauses that
// were alive at the end of the trace, and undoes the trace step by step. A clause is checked only
// if a later check has used it: its literals are taken as false, and unit propagation must then
// reach a conflict. Clauses that are already in use propagate first, so that few others join them.
//
// The solver reports each literal that it fixes as a clause of its own. So the literals that are
// true before a check are those of the unit clauses, and need no propagation.

#include "prover/solver/trimming.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

constexpr ClauseId kNoClause = UINT32_MAX;

/// The given clauses and the traced ones, with the order in which they came and went.
struct History {
  struct Event {
    ClauseId clause;
    bool isDeletion;
  };

  ClauseStore clauses;
  ClauseId givenCount = 0;
  std::vector<Event> events;
};

class TraceReader {
 public:
  TraceReader(int variables, bool keepsGiven)
      : end_(fromDimacs(-variables) + 1), keepsGiven_(keepsGiven) {}

  History read(std::span<const int> given, std::string_view trace) {
    for (const int literal : given) {
      if (literal != 0) {
        clause_.push_back(fromDimacs(literal));
      } else if (!add(!keepsGiven_)) {
        break;
      }
    }
    history_.givenCount = history_.clauses.size();
    while (!trace.empty() && !isRefuted_) {
      const bool isDeletion = trace[0] == 'd';
      trace.remove_prefix(1);
      while (const Literal literal = takeNumber(trace)) clause_.push_back(literal);
      tick(clause_.size());
      if (isDeletion) {
        remove();
      } else {
        add(true);
      }
    }
    if (!isRefuted_) add(false);
    return std::move(history_);
  }

 private:
  /// Takes a number of binary DRAT, which has seven bits to a byte, the lowest first.
  [[nodiscard]] Literal takeNumber(std::string_view& trace) const {
    constexpr unsigned kMore = 0x80;
    std::uint64_t number = 0;
    for (unsigned shift = 0, byte = kMore; (byte & kMore) != 0 && !trace.empty() && shift < 32;
         shift += 7) {
      byte = static_cast<unsigned char>(trace[0]);
      trace.remove_prefix(1);
      number |= std::uint64_t{byte & ~kMore} << shift;
    }
    if (number == 1 || number >= std::max<Literal>(end_, 1)) {
      throw InternalError("the SAT solver's proof has an unknown variable");
    }
    return static_cast<Literal>(number);
  }

  [[nodiscard]] std::size_t sortAndHash() {
    sortUnique(clause_);
    constexpr std::uint64_t kMixer = 0x9E3779B97F4A7C15ULL;
    std::uint64_t hash = 0;
    for (const Literal literal : clause_) hash = (hash + literal + (hash >> 29U)) * kMixer;
    return static_cast<std::size_t>(hash >> 16U);
  }

  /// Stores the clause that has just been read. False if that is the empty clause.
  bool add(bool mayBeDeleted) {
    const std::size_t hash = sortAndHash();
    const ClauseId id = history_.clauses.add(clause_);
    history_.events.push_back({id, false});
    if (mayBeDeleted && clause_.size() > 1) alive_.emplace(hash, id);
    isRefuted_ = clause_.empty();
    clause_.clear();
    return !isRefuted_;
  }

  void remove() {
    const auto [first, last] = alive_.equal_range(sortAndHash());
    const auto same = std::find_if(first, last, [&](const auto& entry) {
      const std::span<const Literal> known = history_.clauses[entry.second];
      return std::equal(known.begin(), known.end(), clause_.begin(), clause_.end());
    });
    if (same != last) {
      history_.events.push_back({same->second, true});
      alive_.erase(same);
    }
    clause_.clear();
  }

  Literal end_;
  bool keepsGiven_;
  History history_;
  std::vector<Literal> clause_;
  std::unordered_multimap<std::size_t, ClauseId> alive_;
  bool isRefuted_ = false;
};

class BackwardCheck {
 public:
  BackwardCheck(History history, int variables, Trimming trimming)
      : history_(std::move(history)),
        isTrue_(2 * (static_cast<std::size_t>(variables) + 1)),
        causes_(isTrue_.size(), kNoClause),
        places_(isTrue_.size()),
        isWanted_(isTrue_.size()),
        watches_{Watches(isTrue_.size()), Watches(isTrue_.size())},
        isUsed_(history_.clauses.size()),
        isPreferred_(history_.clauses.size()) {
    if (trimming == Trimming::thorough) {
      std::fill_n(isPreferred_.begin(), history_.givenCount, true);
    }
  }

  TrimmedProof run() {
    std::vector<History::Event>& events = history_.events;
    goToTheEnd();
    for (; !events.empty(); events.pop_back()) {
      const auto [id, isDeletion] = events.back();
      if (isDeletion) {
        watch(id);
        continue;
      }
      retract(id);
      if (!isUsed_[id]) continue;
      steps_.push_back(id);
      reasons_.add(id < history_.givenCount ? std::vector<ClauseId>() : reasonsFor(id));
    }
    return inOrder();
  }

 private:
  struct Watch {
    ClauseId clause;
    Literal blocker;  ///< Another of its literals. If that is true, the clause need not be read.
  };
  using Watches = std::vector<std::vector<Watch>>;

  [[nodiscard]] bool isTrue(Literal literal) const { return isTrue_[literal] != 0; }
  [[nodiscard]] bool isFalse(Literal literal) const { return isTrue(negated(literal)); }

  void assign(Literal literal, ClauseId cause) {
    isTrue_[literal] = 1;
    causes_[literal] = cause;
    places_[literal] = trail_.size();
    trail_.push_back(literal);
  }

  void shrinkTrail(std::size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) isTrue_[trail_.back()] = 0;
  }

  /// Sets up the state just before the trace's last clause, which is the empty one. If two unit
  /// clauses clash earlier, the events after them are dropped.
  void goToTheEnd() {
    std::vector<History::Event>& events = history_.events;
    std::vector<bool> isAlive(history_.clauses.size());
    for (std::size_t i = 0; i + 1 < events.size(); ++i) {
      const auto [id, isDeletion] = events[i];
      isAlive[id] = !isDeletion;
      const std::span<const Literal> clause = history_.clauses[id];
      if (clause.size() != 1 || isTrue(clause[0])) continue;
      if (!isFalse(clause[0])) {
        assign(clause[0], id);
        continue;
      }
      clash_ = id;
      events.erase(events.begin() + static_cast<std::ptrdiff_t>(i) + 1, events.end() - 1);
    }
    for (ClauseId id = 0; id < isAlive.size(); ++id) {
      if (isAlive[id]) watch(id);
    }
    isUsed_[events.back().clause] = true;
  }

  [[nodiscard]] Watches& watchesFor(ClauseId id) { return watches_[isPreferred_[id] ? 0 : 1]; }

  /// Watches two literals of the clause that are not false. If there are too few, it takes the
  /// false ones that undoing the trace will free first.
  void watch(ClauseId id) {
    const std::span<Literal> clause = history_.clauses[id];
    if (clause.size() < 2) return;
    const auto lateness = [&](Literal literal) {
      return isFalse(literal) ? places_[negated(literal)] : SIZE_MAX;
    };
    for (auto first = clause.begin(); first != clause.begin() + 2; ++first) {
      std::iter_swap(first, std::max_element(first, clause.end(), [&](Literal a, Literal b) {
                       return lateness(a) < lateness(b);
                     }));
    }
    watchesFor(id)[clause[0]].push_back({id, clause[1]});
    watchesFor(id)[clause[1]].push_back({id, clause[0]});
  }

  void retract(ClauseId id) {
    const std::span<const Literal> clause = history_.clauses[id];
    if (clause.size() == 1 && isTrue(clause[0]) && causes_[clause[0]] == id) {
      shrinkTrail(places_[clause[0]]);
    }
    for (const Literal literal : clause.first(clause.size() < 2 ? 0 : 2)) {
      std::vector<Watch>& list = watchesFor(id)[literal];
      *std::find_if(list.rbegin(), list.rend(),
                    [id](const Watch& each) { return each.clause == id; }) = list.back();
      list.pop_back();
    }
  }

  /// Looks at the clauses that watch a literal which has become false. Gives one in conflict.
  ClauseId visit(Watches& watches, Literal literal, bool stopsAtAUnit) {
    std::vector<Watch>& list = watches[literal];
    tick(list.size());
    for (std::size_t i = 0; i < list.size(); ++i) {
      Watch& entry = list[i];
      if (isTrue(entry.blocker)) continue;
      const std::span<Literal> clause = history_.clauses[entry.clause];
      if (clause[0] == literal) std::swap(clause[0], clause[1]);
      entry.blocker = clause[0];
      if (isTrue(clause[0])) continue;
      const auto free = std::find_if(clause.begin() + 2, clause.end(),
                                     [&](Literal other) { return !isFalse(other); });
      if (free != clause.end()) {
        std::swap(clause[1], *free);
        watches[clause[1]].push_back(entry);
        list[i--] = list.back();
        list.pop_back();
      } else if (isFalse(clause[0])) {
        return entry.clause;
      } else {
        assign(clause[0], entry.clause);
        if (stopsAtAUnit) break;
      }
    }
    return kNoClause;
  }

  ClauseId propagateFrom(std::size_t start) {
    ClauseId conflict = kNoClause;
    for (std::size_t preferred = start, other = start;
         conflict == kNoClause && other < trail_.size();) {
      if (preferred < trail_.size()) {
        conflict = visit(watches_[0], negated(trail_[preferred++]), false);
      } else {
        conflict = visit(watches_[1], negated(trail_[other]), true);
        if (preferred == trail_.size()) ++other;
      }
    }
    return conflict;
  }

  std::vector<ClauseId> reasonsFor(ClauseId id) {
    const std::size_t fixed = trail_.size();
    ClauseId conflict = std::exchange(clash_, kNoClause);
    for (const Literal literal : history_.clauses[id]) {
      // A clause with a true literal never propagates, and so is never used.
      if (!isFalse(literal)) assign(negated(literal), kNoClause);
    }
    if (conflict == kNoClause) conflict = propagateFrom(fixed);
    // Undoing the trace can leave a clause with a false watch, which only a full pass finds.
    if (conflict == kNoClause) conflict = propagateFrom(0);
    if (conflict == kNoClause) {
      throw InternalError("a step of the SAT solver's proof does not follow");
    }
    std::vector<ClauseId> reasons;
    use(conflict, fixed, reasons);
    for (std::size_t place = trail_.size(); place-- > fixed;) {
      const Literal literal = trail_[place];
      if (std::exchange(isWanted_[literal], 0) != 0 && causes_[literal] != kNoClause) {
        use(causes_[literal], fixed, reasons);
      }
    }
    shrinkTrail(fixed);
    for (const ClauseId reason : reasons) prefer(reason);
    return reasons;
  }

  void use(ClauseId id, std::size_t fixed, std::vector<ClauseId>& reasons) {
    reasons.push_back(id);
    isUsed_[id] = true;
    for (const Literal literal : history_.clauses[id]) {
      if (!isFalse(literal)) continue;
      if (places_[negated(literal)] < fixed) {
        isUsed_[causes_[negated(literal)]] = true;
      } else {
        isWanted_[negated(literal)] = 1;
      }
    }
  }

  void prefer(ClauseId id) {
    if (isPreferred_[id] || history_.clauses[id].size() < 2) return;
    retract(id);
    isPreferred_[id] = true;
    watch(id);
  }

  TrimmedProof inOrder() {
    watches_ = {};
    TrimmedProof proof;
    std::vector<ClauseId> stepOf(history_.clauses.size());
    std::vector<ClauseId> reasons;
    for (auto index = static_cast<ClauseId>(steps_.size()); index-- > 0;) {
      const ClauseId id = steps_[index];
      stepOf[id] = proof.clauses.add(history_.clauses[id]);
      proof.origins.push_back(id < history_.givenCount ? id : TrimmedProof::kDerived);
      reasons.assign(reasons_[index].rbegin(), reasons_[index].rend());
      for (ClauseId& reason : reasons) reason = stepOf[reason];
      proof.reasons.add(reasons);
    }
    return proof;
  }

  History history_;
  // For each literal.
  std::vector<std::uint8_t> isTrue_;
  std::vector<ClauseId> causes_;
  std::vector<std::size_t> places_;  ///< On the trail.
  std::vector<std::uint8_t> isWanted_;
  std::array<Watches, 2> watches_;  ///< Of the preferred clauses, and of the others.
  // For each clause.
  std::vector<bool> isUsed_;
  std::vector<bool> isPreferred_;

  std::vector<Literal> trail_;
  ClauseId clash_ = kNoClause;  ///< A unit clause whose literal is false at the end.
  // The used clauses and their reasons, all from the last to the first.
  std::vector<ClauseId> steps_;
  ClauseStore reasons_;
};

}  // namespace

TrimmedProof trimmed(std::span<const int> given, int variables, std::string trace,
                     Trimming trimming) {
  History history = TraceReader(variables, trimming == Trimming::thorough).read(given, trace);
  std::string().swap(trace);
  return BackwardCheck(std::move(history), variables, trimming).run();
}

}  // namespace paratab
