// The instructor's own marks, which the browser keeps for each assignment.
import { partsOf, titlesInVersion2 } from '../assignment/editions.js';
import { keep, recall } from '../common/storage.js';

/** @typedef {import('../assignment/editions').Edition} Edition */
/** @typedef {import('../common/protocol').HandMark} HandMark */
/**
 * All is stored at once, so that full storage cannot keep half of a change.
 * @typedef {object} StoredMarks
 * @property {HandMark[]} bound Those whose fingerprints say what was asked.
 * @property {Record<string, HandMark[]>} loose The others, each under its exercise.
 */

export class MarkBook {
  #exercises;
  key;

  /** @param {string} label The assignment's. @param {Edition} first As the first student gets it. */
  constructor(label, first) {
    const { title, exercises } = first.assignment;
    // Version 2 of the page wrote under the newest title.
    const titles = titlesInVersion2(first.label).sort(
      (one, other) => Number(other === title) - Number(one === title),
    );
    const foreign = first.foreign.map((parts) => JSON.stringify(parts));
    this.#exercises = exercises.map((exercise) => {
      const name = JSON.stringify([...partsOf(exercise), exercise.points]);
      return {
        id: exercise.id,
        name,
        keysOfVersion2: titles.map((one) => `marks:${JSON.stringify(one)}${name}`),
        isShared: foreign.includes(JSON.stringify(partsOf(exercise))),
      };
    });
    this.key = `hand-marks:${label}:${JSON.stringify(title)}`;
    // Under a new title, the marks start as a copy of those under the last one. The same exercises
    // may have been set again, so neither title's marks may change the other's.
    const latest = recall(`latest-marks:${label}`);
    if (latest && !recall(this.key)) keep(this.key, recall(latest));
    keep(`latest-marks:${label}`, this.key);
  }

  /** @returns {HandMark[]} */
  get marks() {
    const { bound, loose } = this.#stored;
    return this.#exercises
      .flatMap(
        ({ name, keysOfVersion2 }) =>
          loose[name] ?? JSON.parse(keysOfVersion2.map(recall).find(Boolean) ?? '[]'),
      )
      .concat(bound);
  }

  /**
   * Replaces the marks by those of the core's reply. It asks again if another tab has marked meanwhile.
   * @template {{marks: HandMark[]}} Reply
   * @param {(marks: HandMark[]) => Promise<Reply>} ask
   */
  async update(ask) {
    for (;;) {
      const before = JSON.stringify(this.marks);
      const reply = await ask(this.marks);
      if (JSON.stringify(this.marks) !== before) continue;
      this.#store(reply.marks, this.#stored.loose);
      return reply;
    }
  }

  clear() {
    this.#store([], {});
    // Another assignment may still need the old marks for an exercise that it shares.
    const own = this.#exercises.filter(({ isShared }) => !isShared);
    for (const key of own.flatMap(({ keysOfVersion2 }) => keysOfVersion2)) keep(key, '');
  }

  /** @returns {StoredMarks} */
  get #stored() {
    return { bound: [], loose: {}, ...JSON.parse(recall(this.key) || '{}') };
  }

  /** @param {HandMark[]} marks @param {StoredMarks['loose']} earlier It may have exercises that have since changed. */
  #store(marks, earlier) {
    const loose = { ...earlier };
    for (const { id, name } of this.#exercises)
      loose[name] = marks.filter(({ exercise, fingerprint }) => exercise === id && !fingerprint);
    const placed = new Set(Object.values(loose).flat());
    keep(this.key, JSON.stringify({ bound: marks.filter((mark) => !placed.has(mark)), loose }));
  }
}
