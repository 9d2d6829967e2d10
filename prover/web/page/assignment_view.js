// An instructor's assignment: opening it, working through it, and downloading the answers.
import { addAnswerField } from './answer_fields.js';
import { button, byId, counted, download, element, press, reasonOf, say } from './dom.js';
import { checker, Refusal } from './engine.js';
import { keep, recall } from './storage.js';

/** @typedef {import('./protocol').Assignment} Assignment */
/** @typedef {import('./protocol').Exercise} Exercise */
/** @typedef {import('./protocol').Handout} Handout */

const MOST_BYTES = 4_000_000;
/** No name is chosen at first, or a student might work through someone else's variant. */
const NOBODY = -1;

export class AssignmentView {
  #file = /** @type {HTMLInputElement} */ (byId('assignment-file'));
  #roster = /** @type {HTMLSelectElement} */ (byId('roster'));
  #name = /** @type {HTMLInputElement} */ (byId('student-name'));
  /** @type {Handout} */
  #handout = { source: '', student: NOBODY };
  /** @type {Assignment} */
  #assignment = { title: '', students: [], exercises: [] };
  /** By exercise. They are held here too, since storage may be refused. @type {Map<string, string>} */
  #answers = new Map();
  #current = 0;

  constructor() {
    this.#file.addEventListener('change', () => this.#attempt(() => this.#openFile()));
    this.#roster.addEventListener('change', () => {
      this.#attempt(() => this.#open({ ...this.#handout, student: Number(this.#roster.value) }));
    });
    this.#name.value = recall('name');
    this.#name.addEventListener('input', () => keep('name', this.#name.value));
    byId('download-answers').addEventListener('click', () => this.#attempt(() => this.#download()));
  }

  /** Goes back to the assignment that was open last. */
  resume() {
    const source = recall('assignment');
    if (this.#handout.source) this.#showExercise(this.#current);
    else if (source)
      this.#attempt(() => this.#open({ source, student: Number(recall('student')) }));
  }

  /** @param {() => Promise<void>} job */
  async #attempt(job) {
    say(byId('assignment-status'), '');
    try {
      await job();
    } catch (fault) {
      const where =
        fault instanceof Refusal && fault.line ? `Line ${fault.line} of the file: ` : '';
      say(byId('assignment-status'), 'bad', where + reasonOf(fault));
    }
  }

  async #openFile() {
    const file = this.#file.files?.[0];
    if (!file) return;
    if (file.size > MOST_BYTES) throw new Error('This file is too large to be an assignment.');
    const bytes = [...new Uint8Array(await file.arrayBuffer())];
    // Choosing the same file again, once it is mended, must count as a change.
    this.#file.value = '';
    const { text } = await checker.ask('decode', { bytes });
    await this.#open({
      source: text,
      student: text === this.#handout.source ? this.#handout.student : NOBODY,
    });
  }

  /** @param {Handout} handout */
  async #open(handout) {
    this.#assignment = await checker.ask('assignment', {
      ...handout,
      student: Math.max(0, handout.student),
    });
    this.#handout = handout;
    keep('assignment', handout.source);
    keep('student', String(handout.student));
    const { title, students, exercises } = this.#assignment;
    byId('assignment-title').textContent = title || 'Assignment';
    this.#roster.replaceChildren(
      new Option('Choose your name', String(NOBODY)),
      ...students.map((student, index) => new Option(student, String(index))),
    );
    this.#roster.value = String(handout.student);
    byId('variant').hidden = students.length > 0 && handout.student === NOBODY;
    byId('roster-field').hidden = students.length === 0;
    byId('name-field').hidden = students.length > 0;
    byId('exercises').replaceChildren(
      ...exercises.map(({ id }, index) =>
        button(id, () => this.#showExercise(index), { value: String(index) }),
      ),
    );
    byId('coursework').hidden = false;
    byId('assignment-intro').hidden = true;
    say(byId('handed-in'), '');
    this.#showExercise(0);
  }

  /** An answer outlasts a correction to another exercise of the file. @param {Exercise} exercise */
  #keyOf({ id, kind, logic, rules, problem }) {
    const { title, students } = this.#assignment;
    return JSON.stringify([
      title,
      students[this.#handout.student],
      id,
      kind,
      logic,
      rules,
      problem,
    ]);
  }

  /** @param {Exercise} exercise */
  #answerTo(exercise) {
    const key = this.#keyOf(exercise);
    return this.#answers.get(key) ?? recall(key);
  }

  #showProgress() {
    const { exercises } = this.#assignment;
    const begun = exercises.map((exercise) => this.#answerTo(exercise).trim() !== '');
    [...byId('exercises').children].forEach((tab, index) =>
      tab.classList.toggle('begun', begun[index]),
    );
    byId('progress').textContent =
      `${begun.filter(Boolean).length} of ${counted(exercises.length, 'exercise')} begun. ` +
      'Your work is kept in this browser.';
  }

  /** @param {number} index */
  #showExercise(index) {
    const { exercises } = this.#assignment;
    const exercise = exercises[index];
    const key = this.#keyOf(exercise);
    const place = byId('exercise');
    const mark = element('div', { id: 'mark', class: 'feedback', role: 'status' });
    const heading = element(
      'h3',
      { tabindex: '-1' },
      `Exercise ${exercise.id} · ${counted(exercise.points, 'point')}`,
    );
    this.#current = index;
    press(byId('exercises'), String(index));
    place.replaceChildren(
      heading,
      element('p', { class: 'formula statement' }, exercise.reading),
      element('p', {}, `In ${exercise.logic}: ${exercise.task}`),
    );
    addAnswerField(place, exercise, this.#answerTo(exercise), (answer) => {
      this.#answers.set(key, answer);
      keep(key, answer);
      say(mark, '');
      this.#showProgress();
    });
    const actions = element(
      'div',
      { class: 'row' },
      button('Check my answer', () => this.#attempt(() => this.#mark(index, mark))),
    );
    const goOn = () => {
      this.#showExercise(index + 1);
      place.querySelector('h3')?.focus();
    };
    if (index + 1 < exercises.length) actions.append(button('Next exercise', goOn));
    place.append(actions, mark);
    this.#showProgress();
  }

  /** @param {number} index @param {HTMLElement} place */
  async #mark(index, place) {
    const exercise = this.#assignment.exercises[index];
    const answer = this.#answerTo(exercise);
    if (!answer.trim()) {
      say(place, '', 'There is no answer to check yet.');
      return;
    }
    const { score, feedback } = await checker.ask('mark', {
      ...this.#handout,
      exercise: index,
      answer,
    });
    say(
      place,
      feedback.length > 0 ? 'bad' : 'good',
      `${score} of ${counted(exercise.points, 'point')}.`,
      ...feedback,
    );
  }

  /** The grader takes the student from the file's name. */
  async #download() {
    const { students, exercises } = this.#assignment;
    const answers = exercises.map((exercise) => this.#answerTo(exercise));
    const { text } = await checker.ask('answers', { ...this.#handout, answers });
    const name = `${(students[this.#handout.student] ?? this.#name.value.trim()) || 'answers'}.txt`;
    download(name, text);
    say(byId('handed-in'), 'good', `Saved as ${name}. Hand that file in; this page sends nothing.`);
  }
}
