// The instructor's own marks, which the browser keeps for each exercise of an assignment.
import { firstTitleOf, partsOf } from '../assignment/coursework.js';
import { keep, recall } from '../common/storage.js';

/** @typedef {import('../common/protocol').HandMark} HandMark */

/** @param {Pick<HandMark, 'student' | 'id'>} first @param {HandMark} second */
const isSameStudent = (first, second) => first.student === second.student && first.id === second.id;

export class MarkBook {
  /** For each exercise. A mark does not outlast a change to that. */
  #keys;

  /** @param {import('../common/protocol').Assignment} assignment */
  constructor(assignment) {
    const titles = [JSON.stringify(assignment.title), firstTitleOf(assignment)];
    this.#keys = assignment.exercises.map((exercise) => {
      const [own, earlier] = titles.map(
        (title) => `marks:${title}${JSON.stringify([...partsOf(exercise), exercise.points])}`,
      );
      return { id: exercise.id, own, earlier };
    });
  }

  /** Under a corrected title, they start as those of the earlier one. @returns {HandMark[]} */
  get marks() {
    return this.#keys.flatMap(({ own, earlier }) =>
      JSON.parse(recall(own) || recall(earlier) || '[]'),
    );
  }

  set marks(marks) {
    for (const { id, own } of this.#keys)
      keep(own, JSON.stringify(marks.filter(({ exercise }) => exercise === id)));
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
