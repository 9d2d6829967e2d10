// A graded class: the answers to review, the table of scores, and the files to save.
import { button, byId, download, element, enable, scroller } from '../common/dom.js';
import { onChangeInOtherTab } from '../common/storage.js';
import { words } from '../common/words.js';
import { showAnswerCard } from './answer_card.js';

/** @typedef {import('../common/protocol').ClassReport} ClassReport */
/** @typedef {import('../common/protocol').Place} Place */

/** The core's notes name the command line's options, and the page has a control for each. @param {string} note */
export function inPageTerms(note) {
  return note
    .replace(/ \(--review[^)]*\)/, '')
    .replace(/--(provisional|\w+-column)/g, (_, option) => `“${words(`control.${option}`)}”`);
}

/** The reply that the worker keeps of the graded class. */
export const GRADED = { kept: 'class' };

/** The options that stand for that class with these marks. @param {import('../common/protocol').HandMark[]} marks */
export const classWith = (marks) => ({ submissions: GRADED, 'kept-marks': marks });

export class ClassView {
  #provisional = /** @type {HTMLInputElement} */ (byId('provisional'));
  /** @type {{assignment: import('../common/protocol').Assignment, book: import('./mark_book').MarkBook, gradebookName: string} | undefined} */
  #course;
  /** @type {ClassReport['reviews']} */
  #reviews = [];
  /** @type {Place | undefined} */
  #place;
  #engine;
  #activity;

  /** @param {import('../common/engine').Engine} engine @param {import('../common/activity').Activity} activity */
  constructor(engine, activity) {
    this.#engine = engine;
    this.#activity = activity;
    this.#provisional.addEventListener('change', () =>
      this.#activity.attempt(() => this.#report()),
    );
    onChangeInOtherTab((key) => {
      if (key === this.#course?.book.key) this.#activity.attempt(() => this.#report(false));
    });
    byId('previous-review').addEventListener('click', () => this.#turn(-1));
    byId('next-review').addEventListener('click', () => this.#turn(1));
    for (const saver of byId('class-files').querySelectorAll('button')) {
      saver.addEventListener('click', () =>
        this.#activity.attempt(() => this.#save(saver.value, saver.name)),
      );
    }
  }

  get isShown() {
    return this.#course !== undefined;
  }

  clear() {
    this.#course = this.#place = undefined;
    byId('class').hidden = true;
  }

  /** @param {import('../common/protocol').Assignment} assignment @param {import('./mark_book').MarkBook} book @param {string} gradebookName */
  async show(assignment, book, gradebookName) {
    this.#course = { assignment, book, gradebookName };
    await this.#report();
    byId('class').hidden = false;
    await this.#open(this.#place ?? this.#reviews.find(({ isMarked }) => !isMarked));
  }

  /** @param {boolean} mayStore Not after another tab's change, or the two might answer each other for ever. */
  async #report(mayStore = true) {
    if (!this.#course) return;
    const { book } = this.#course;
    /** The reply has the marks bound to their answers. @param {import('../common/protocol').HandMark[]} marks */
    const ask = (marks) =>
      this.#engine.ask('grade', { ...classWith(marks), provisional: this.#provisional.checked });
    const report = await (mayStore ? book.update(ask) : ask(book.marks));
    this.#reviews = report.reviews;
    const left = report.reviews.filter(({ isMarked }) => !isMarked).length;
    byId('review-count').textContent =
      left > 0 ? words('class.to-review', left) : words('class.all-final');
    byId('scores').replaceChildren(scroller(words('class.scores'), this.#tableOf(report)));
    byId('class-notes').replaceChildren(
      ...report.notes.map((note) => element('li', {}, inPageTerms(note))),
    );
    byId('save-gradebook').hidden = byId('provisional-field').hidden = !report.hasGradebook;
  }

  /** @param {ClassReport} report */
  #tableOf({ students, outOf }) {
    const exercises = this.#course?.assignment.exercises ?? [];
    /** @param {string} text @param {string | number} points */
    const heading = (text, points) =>
      element(
        'th',
        { scope: 'col' },
        text,
        element('span', { class: 'role' }, points === '' ? '\u00a0' : `/${points}`),
      );
    const rows = students.map(({ name, scores, total, isProvisional, flags }, student) => {
      const cells = scores.map(({ score, status }, exercise) => {
        const shown =
          (score || (status === 'review' ? '' : '–')) + (status === 'review' ? '?' : '');
        const open = async () => {
          await this.#open({ student, exercise });
          this.#focusCard();
        };
        const label = words(
          'class.cell',
          name,
          exercises[exercise].id,
          shown,
          words(`status.${status}`),
        );
        return element(
          'td',
          {},
          button(shown, () => this.#activity.attempt(open), { class: status, 'aria-label': label }),
        );
      });
      const sum = element('td', { class: 'total' }, (total || '–') + (isProvisional ? '?' : ''));
      return element(
        'tr',
        {},
        element('th', { scope: 'row' }, name),
        ...cells,
        sum,
        element('td', { class: 'flags' }, flags.join('; ')),
      );
    });
    const headings = [
      heading(words('class.student'), ''),
      ...exercises.map(({ id, points }) => heading(id, points)),
      heading(words('class.total'), outOf),
      heading(words('class.flags'), ''),
    ];
    return element(
      'table',
      { class: 'scores' },
      element('thead', {}, element('tr', {}, ...headings)),
      element('tbody', {}, ...rows),
    );
  }

  get #turnOfPlace() {
    return this.#reviews.findIndex(
      ({ student, exercise }) =>
        student === this.#place?.student && exercise === this.#place.exercise,
    );
  }

  /** @param {number} steps */
  #turn(steps) {
    const next = this.#reviews[this.#turnOfPlace + steps];
    if (next) this.#activity.attempt(() => this.#open(next));
  }

  /** @param {Place} [place] */
  async #open(place, followsMark = false) {
    const marks = this.#course?.book.marks ?? [];
    const answer =
      place &&
      (await this.#engine.ask('classAnswer', {
        student: place.student,
        exercise: place.exercise,
        ...classWith(marks),
      }));
    this.#place = place;
    const turn = this.#turnOfPlace;
    byId('review-turns').hidden = this.#reviews.length === 0;
    byId('review-turn').textContent = turn < 0 ? '' : `${turn + 1}/${this.#reviews.length}`;
    enable(byId('previous-review'), turn > 0);
    enable(byId('next-review'), turn + 1 < this.#reviews.length);
    if (!answer) byId('answer-card').replaceChildren();
    else
      showAnswerCard(
        byId('answer-card'),
        answer,
        (given) => this.#activity.attempt(() => this.#mark(place.exercise, given)),
        followsMark,
      );
  }

  /** @param {number} exercise @param {import('../common/protocol').GivenMark} given */
  async #mark(exercise, given) {
    const turn = this.#turnOfPlace;
    await this.#course?.book.update((marks) =>
      this.#engine.ask('giveMark', { ...given, exercise, ...classWith(marks) }),
    );
    await this.#report();
    const later = [...this.#reviews.slice(Math.max(0, turn)), ...this.#reviews];
    await this.#open(given.score ? later.find(({ isMarked }) => !isMarked) : this.#place, true);
    this.#focusCard();
  }

  #focusCard() {
    /** @type {HTMLElement} */ (
      byId('answer-card').querySelector('[name=score]') ?? byId('review-count')
    ).focus();
  }

  /** @param {string} file @param {string} name */
  async #save(file, name) {
    if (!this.#course) return;
    const { book, gradebookName } = this.#course;
    const options = { ...classWith(book.marks), provisional: this.#provisional.checked };
    const { bytes } = await this.#engine.send('grade', options, { layout: { format: file } });
    download(
      file === 'gradebook' ? `${gradebookName.replace(/\.\w+$/, '')}-graded.csv` : name,
      bytes,
    );
  }
}
