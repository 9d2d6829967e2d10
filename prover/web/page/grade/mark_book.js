// The instructor's own marks, which the browser keeps for each assignment.
import { partsOf, titlesInVersion2 } from '../assignment/editions.js';
import { keep, keysFrom, recall } from '../common/storage.js';

/** @typedef {import('../assignment/editions').Edition} Edition */
/** @typedef {import('../common/protocol').HandMark} HandMark */

export class MarkBook {
  #start;
  /** A mark that has no fingerprint does not say what was asked, so it is kept under its exercise. */
  #exercises;

  /** @param {string} label The assignment's. @param {Edition} first As the first student gets it. */
  constructor(label, first) {
    const { title, exercises } = first.assignment;
    // Version 2 of the page wrote under the newest title.
    const titles = titlesInVersion2(first.label).sort(
      (one, other) => Number(other === title) - Number(one === title),
    );
    const foreign = first.foreign.map((parts) => JSON.stringify(parts));
    this.#start = `hand-marks:${label}:${JSON.stringify(title)}`;
    this.#inherit(`latest-marks:${label}`);
    this.#exercises = exercises.map((exercise) => {
      const end = JSON.stringify([...partsOf(exercise), exercise.points]);
      return {
        id: exercise.id,
        key: this.#start + end,
        keysOfVersion2: titles.map((one) => `marks:${JSON.stringify(one)}${end}`),
        isShared: foreign.includes(JSON.stringify(partsOf(exercise))),
      };
    });
  }

  /**
   * Under a new title, the marks start as a copy of those under the last one. The title may be a
   * correction, or the same exercises may have been set again, so neither may change the other.
   * @param {string} pointer The key that says where those are.
   */
  #inherit(pointer) {
    const latest = recall(pointer);
    for (const key of latest && !recall(this.#start) ? keysFrom(latest) : [])
      keep(this.#start + key.slice(latest.length), recall(key));
    keep(pointer, this.#start);
  }

  /** @returns {HandMark[]} */
  get marks() {
    const loose = this.#exercises.map(({ key, keysOfVersion2 }) =>
      [key, ...keysOfVersion2].map(recall).find(Boolean),
    );
    return [...loose, recall(this.#start)].flatMap((stored) => JSON.parse(stored || '[]'));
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
      this.#store(reply.marks);
      return reply;
    }
  }

  /** @param {string} key */
  isStoredUnder(key) {
    return key.startsWith(this.#start);
  }

  clear() {
    for (const key of keysFrom(this.#start)) keep(key, '');
    keep(this.#start, '[]');
    for (const { key, keysOfVersion2, isShared } of this.#exercises) {
      // Another assignment may still need those.
      if (isShared) keep(key, '[]');
      else for (const old of keysOfVersion2) keep(old, '');
    }
  }

  /** @param {HandMark[]} marks */
  #store(marks) {
    const loose = this.#exercises.map(({ id }) =>
      marks.filter(({ exercise, fingerprint }) => exercise === id && !fingerprint),
    );
    keep(this.#start, JSON.stringify(marks.filter((mark) => !loose.flat().includes(mark))));
    this.#exercises.forEach(({ key }, index) => keep(key, JSON.stringify(loose[index])));
  }
}
