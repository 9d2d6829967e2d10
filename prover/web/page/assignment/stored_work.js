// Where answers are stored: by edition, student and exercise. No two editions share an answer, so
// nothing that is done in one can harm another.
import { Draft } from '../common/draft.js';
import { keep, keysFrom, recall } from '../common/storage.js';

/** @typedef {import('../common/protocol').Student} Student */
/**
 * @typedef {object} Visit
 * @property {number} [time] When the student last opened the edition.
 * @property {string} [source] Its text.
 * @property {string} [previous] The key of the relative on which they had worked just before.
 * @property {boolean} [isCopy] Whether the answers were then copied from that one.
 * @property {boolean} [isSettled] Whether answers were ever copied or cleared. None are copied again.
 */

/** Equal for one student, however the name was typed. @param {Student} student */
export function identityOf({ name, id, email }) {
  const plainName = name.normalize().toLowerCase().replace(/\s+/g, ' ');
  return JSON.stringify([plainName, id || email]);
}

/** Copies an answer with what is stored beside it, or any other keys with one start. @param {string} from @param {string} to */
export function copyKeys(from, to) {
  for (const key of keysFrom(from)) keep(to + key.slice(from.length), recall(key));
}

export class StoredWork {
  #start;
  #student;

  /** @param {string} edition Its key. @returns {Student[]} */
  static studentsOn(edition) {
    return keysFrom(`answers:${edition}[`)
      .filter((key) => key.endsWith(']visit'))
      .map((key) => JSON.parse(recall(key)).student);
  }

  /** @param {string} edition Its key. @param {Student} student */
  constructor(edition, student) {
    this.#start = `answers:${edition}${identityOf(student)}`;
    this.#student = student;
  }

  /** @param {string[]} parts An exercise's. */
  keyOf(parts) {
    return this.#start + JSON.stringify(parts);
  }

  get hasAnswers() {
    return keysFrom(`${this.#start}[`).length > 0;
  }

  /** @returns {Visit} */
  get visit() {
    return JSON.parse(recall(`${this.#start}visit`) || '{}');
  }

  /** @param {Visit} changes */
  note(changes) {
    const visit = { ...this.visit, ...changes, student: this.#student };
    keep(`${this.#start}visit`, JSON.stringify(visit));
  }

  /** The student's answer to the same question in any other edition, whatever its id. @param {string[]} parts */
  answerElsewhere([, ...question]) {
    const end = `,${JSON.stringify(question).slice(1)}`;
    const owner = `${identityOf(this.#student)}[`;
    const key = keysFrom('answers:').find(
      (one) => one.endsWith(end) && one.includes(owner) && !one.startsWith(this.#start),
    );
    return key ? recall(key) : '';
  }

  /** @param {StoredWork} other */
  moveTo(other) {
    if (keysFrom(this.#start).length === 0) return;
    copyKeys(this.#start, other.#start);
    other.note({});
    this.clear();
  }

  clear() {
    for (const key of keysFrom(this.#start)) keep(key, '');
    Draft.forget(this.#start);
  }
}
