// The instructor's own marks, which the browser keeps for each exercise of an assignment.
import { firstTitleOf, partsOf } from '../assignment/coursework.js';
import { keep, recall } from '../common/storage.js';

/** @typedef {import('../common/protocol').HandMark} HandMark */

/** @param {Pick<HandMark, 'student' | 'id'>} first @param {HandMark} second */
const isSameStudent = (first, second) => first.student === second.student && first.id === second.id;

export class MarkBook {
  /** By the exercise's id. A mark does not outlast a change to its exercise. @type {Map<string, string>} */
  #keys;

  /** @param {import('../common/protocol').Assignment} assignment */
  constructor(assignment) {
    const start = `marks:${firstTitleOf(assignment)}`;
    this.#keys = new Map(
      assignment.exercises.map((each) => [
        each.id,
        start + JSON.stringify([...partsOf(each), each.points]),
      ]),
    );
  }

  /** @returns {HandMark[]} */
  get marks() {
    return [...this.#keys.values()].flatMap((key) => JSON.parse(recall(key) || '[]'));
  }

  set marks(marks) {
    for (const [id, key] of this.#keys) {
      const own = marks.filter(({ exercise }) => exercise === id);
      keep(key, own.length > 0 ? JSON.stringify(own) : '');
    }
  }

  /** @param {Omit<HandMark, 'score' | 'comment'>} wanted */
  find(wanted) {
    return this.marks.find(
      (mark) =>
        isSameStudent(wanted, mark) &&
        mark.exercise === wanted.exercise &&
        mark.answer === wanted.answer,
    );
  }

  /** The marks once these have replaced the earlier ones. One that says nothing only removes. @param {HandMark[]} newer */
  with(newer) {
    const kept = this.marks.filter(
      (mark) =>
        !newer.some((other) => isSameStudent(other, mark) && other.exercise === mark.exercise),
    );
    return [...kept, ...newer.filter(({ score, comment }) => score || comment)];
  }
}
