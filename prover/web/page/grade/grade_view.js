// The instructor's mode: an assignment is made or opened, and then a class's files are graded.
import { Activity } from '../common/activity.js';
import { byId, download, element, onFiles, say } from '../common/dom.js';
import { Engine } from '../common/engine.js';
import { addLogics, isLogicFile, openFile } from '../common/logics.js';
import { keep, recall } from '../common/storage.js';
import { words } from '../common/words.js';
import { ClassView, inPageTerms } from './class_view.js';
import { MarkBook } from './mark_book.js';
import { eventsOf } from './markup.js';
import { SettingForm } from './setting_form.js';

/** The core has 2 GB, and holds each file whole. */
const MOST_BYTES = 1_000_000_000;

export class GradeView {
  #engine = new Engine();
  #activity = new Activity('grade-status', 'grading');
  #class = new ClassView(this.#engine, this.#activity);
  #setting = new SettingForm((setting) => this.#attempt(async () => this.#generate(await setting)));
  /** @type {{source: string, assignment: import('../common/protocol').Assignment, book: MarkBook} | undefined} */
  #course;
  /** A file that could not be opened, perhaps for want of its logic. @type {File | undefined} */
  #waiting;
  /** The stored assignment must not take the place of one that is still being opened. */
  #hasChosen = false;
  /** @type {File[]} */
  #submissions = [];
  /** @type {File | undefined} */
  #gradebook;
  #columns = [...byId('columns').querySelectorAll('select')];

  constructor() {
    onFiles('course-file', (files) => this.#attempt(() => this.#openFiles(files)));
    onFiles('submissions', (files) => {
      this.#submissions = files;
      this.#attempt(() => this.#grade());
    });
    onFiles('gradebook', ([file]) => {
      this.#gradebook = file;
      for (const list of this.#columns) list.replaceChildren();
      this.#attempt(() => this.#grade());
    });
    onFiles('earlier-marks', ([file]) => this.#attempt(() => this.#takeMarks(file)));
    byId('columns').addEventListener('change', () => this.#attempt(() => this.#grade()));
    byId('save-assignment').addEventListener('click', () =>
      download('assignment.toml', this.#course?.source ?? ''),
    );
    byId('save-handouts').addEventListener('click', () =>
      this.#attempt(async () => {
        const { bytes } = await this.#engine.ask('handouts', {
          source: this.#course?.source ?? '',
        });
        download('handouts.zip', bytes);
      }),
    );
    byId('clear-course').addEventListener('click', () => this.#clear());
    byId('cancel-grading').addEventListener('click', () => {
      this.#engine.cancel();
      this.#class.clear();
    });
    addEventListener('logics', () => this.#attempt(() => this.#setting.listLogics()));
  }

  /** Shows what was open last, in the current language. */
  resume() {
    this.#attempt(async () => {
      await this.#setting.listLogics();
      const source = this.#course?.source ?? (this.#hasChosen ? '' : recall('course'));
      if (source) await this.#open(source);
      if (this.#class.isShown) await this.#showClass();
    });
  }

  /** @param {() => unknown} job */
  #attempt(job) {
    return this.#activity.attempt(job);
  }

  /** @param {import('../common/protocol').Setting} setting */
  async #generate(setting) {
    const { source, notes } = await this.#engine.ask('generate', setting);
    await this.#open(source);
    byId('setting').closest('details')?.removeAttribute('open');
    byId('save-assignment').focus();
    this.#activity.say('', ...notes);
    await this.#grade();
  }

  /** @param {File[]} files */
  async #openFiles(files) {
    const earlier = this.#files();
    this.#hasChosen ||= !files.every(isLogicFile);
    this.#waiting = files.find((file) => !isLogicFile(file)) ?? this.#waiting;
    const remarks = await addLogics(files.filter(isLogicFile));
    const source = this.#waiting ? (await openFile(this.#waiting)).text : this.#course?.source;
    if (source !== undefined) await this.#open(source, earlier);
    this.#waiting = undefined;
    this.#activity.say(
      '',
      ...(source === undefined ? [words('work.logic-added')] : []),
      ...remarks,
    );
    await this.#grade();
  }

  #files() {
    return { submissions: this.#submissions, gradebook: this.#gradebook };
  }

  /** @param {string} source @param earlier The files that were chosen before it. */
  async #open(source, earlier = this.#files()) {
    const assignment = await this.#engine.ask('assignment', { source, student: 0 });
    const { title, exercises, students, owner } = assignment;
    // Last week's files are not answers to this week's assignment.
    const before = this.#course;
    if (before && before.source !== source && (!title || before.assignment.title !== title))
      this.#forgetFiles(earlier);
    this.#course = { source, assignment, book: new MarkBook(assignment) };
    keep('course', source);
    byId('course-title').textContent = title || words('mode.assignment');
    const about = students.length > 0 ? [words('course.variants', students.length)] : [];
    say(
      byId('course-about'),
      owner ? 'bad' : '',
      ...(owner ? [words('course.one-student')] : about),
    );
    byId('course-exercises').replaceChildren(
      ...exercises.map(({ id, kind, points, reading, instructions, logicName }) =>
        element(
          'li',
          {},
          element('strong', {}, id),
          ' ',
          element('span', { class: reading ? 'formula' : '' }, reading || instructions),
          ' ',
          element(
            'span',
            { class: 'soft' },
            words('course.exercise', words(`kind.${kind}`), logicName, points),
          ),
        ),
      ),
    );
    byId('course').hidden = false;
  }

  async #grade() {
    const submissions = this.#submissions;
    byId('submissions-chosen').textContent =
      submissions.length > 1
        ? words('course.files', submissions.length)
        : (submissions[0]?.name ?? '');
    byId('gradebook-chosen').textContent = this.#gradebook?.name ?? '';
    this.#class.clear();
    if (!this.#course || submissions.length === 0) return;
    if (submissions.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES)
      throw new Error(words('course.too-large'));
    const { source } = this.#course;
    const files = await Promise.all(
      submissions.map(async (file) => ({ name: file.name, bytes: await file.arrayBuffer() })),
    );
    const columns = Object.fromEntries(this.#columns.map(({ name, value }) => [name, value]));
    const request = { source, files, gradebook: await this.#gradebook?.arrayBuffer(), columns };
    // The core holds one class, so a grading that is still under way must end.
    this.#engine.cancel();
    const { markup, gradebook } = await this.#engine.ask('takeClass', request);
    await this.#engine.ask('markClass', { parsed: markup.map(eventsOf) });
    this.#offerColumns(gradebook);
    await this.#showClass();
  }

  async #showClass() {
    if (this.#course)
      await this.#class.show(
        this.#course.assignment,
        this.#course.book,
        this.#gradebook?.name ?? '',
      );
  }

  /** @param {{headings: string[], fault?: string}} [gradebook] */
  #offerColumns(gradebook) {
    const { headings = [], fault } = gradebook ?? {};
    for (const list of this.#columns) {
      const chosen = list.value;
      list.replaceChildren(
        new Option(words('course.usual-column'), ''),
        ...headings.filter(Boolean).map((heading) => new Option(heading, heading)),
      );
      list.value = chosen;
    }
    byId('columns').hidden = headings.length === 0;
    if (fault) byId('columns').setAttribute('open', '');
    say(
      byId('gradebook-fault'),
      'bad',
      ...(fault ? [words('course.gradebook-fault', inPageTerms(fault))] : []),
    );
  }

  /** @param {File} file */
  async #takeMarks(file) {
    const { marks, notes } = await this.#engine.ask('readMarks', {
      bytes: await file.arrayBuffer(),
    });
    if (!this.#course) return;
    this.#course.book.marks = this.#course.book.with(marks);
    await this.#showClass();
    this.#activity.say('good', words('course.marks-taken', marks.length), ...notes);
  }

  #forgetFiles({ submissions, gradebook } = this.#files()) {
    if (this.#gradebook === gradebook) this.#gradebook = undefined;
    if (this.#submissions === submissions) this.#submissions = [];
    this.#offerColumns();
  }

  #clear() {
    if (!this.#course || !confirm(words('course.confirm-clear'))) return;
    this.#course.book.marks = [];
    keep('course', '');
    this.#course = undefined;
    this.#forgetFiles();
    byId('course').hidden = true;
    this.#grade();
    byId('course-file').focus();
  }
}
