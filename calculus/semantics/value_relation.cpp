#include "calculus/semantics/value_relation.hpp"

namespace paratab {
namespace {

ValueSet shifted(const ValueSet& set, int by) {
  ValueSet result;
  set.forEachRun([&](Value first, Value end) { result.append(first + by, end + by); });
  return result;
}

}  // namespace

void ValueRelation::add(const ValueSet& related) {
  const Value value = stretches_.empty() ? 0 : stretches_.back().end;
  if (!stretches_.empty()) {
    Stretch& last = stretches_.back();
    const int length = last.end - last.first;
    const bool slides = (last.slides || length == 1) && last.related.single() && related.single() &&
                        related.first() == last.related.first() + length;
    if (slides || (!last.slides && related == last.related)) {
      last.slides = slides;
      ++last.end;
      return;
    }
  }
  stretches_.push_back({value, value + 1, related, false});
}

ValueSet ValueRelation::image(const ValueSet& sources) const {
  ValueSet result;
  for (const Stretch& stretch : stretches_) {
    const ValueSet span = ValueSet::run(stretch.first, stretch.end);
    if (!span.meets(sources)) continue;
    result |= stretch.slides ? shifted(span & sources, stretch.related.first() - stretch.first)
                             : stretch.related;
  }
  return result;
}

ValueSet ValueRelation::preimage(const ValueSet& targets) const {
  ValueSet result;
  for (const Stretch& stretch : stretches_) {
    if (stretch.slides) {
      const int by = stretch.related.first() - stretch.first;
      result |= shifted(ValueSet::run(stretch.first + by, stretch.end + by) & targets, -by);
    } else if (stretch.related.meets(targets)) {
      result.append(stretch.first, stretch.end);
    }
  }
  return result;
}

}  // namespace paratab
