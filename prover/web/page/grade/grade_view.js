// The instructor's mode: an assignment is made or opened, and then a class's files are graded.
import { changesFrom, NOBODY, readEdition } from '../assignment/editions.js';
import { Activity } from '../common/activity.js';
import { byId, download, element, onFiles, say } from '../common/dom.js';
import { calculusOf, Cancellation, Engine, textOf } from '../common/engine.js';
import { addLogics, isLogicFile, openFile } from '../common/logics.js';
import { keep, recall } from '../common/storage.js';
import { language, words } from '../common/words.js';
import { showBatches } from './batch_list.js';
import { ClassView, classWith, GRADED, inPageTerms } from './class_view.js';
import { MarkBook } from './mark_book.js';
import { eventsOf } from './markup.js';
import { SettingForm } from './setting_form.js';

/** The core has 2 GB, and holds each file whole. */
const ASSIGNMENT = 'assignment.toml';
const MOST_BYTES = 1_000_000_000;

/** The bytes of each file when it was chosen. A browser refuses to read one that has changed since. @type {WeakMap<File, Promise<ArrayBuffer>>} */
const contents = new WeakMap();

/** @param {File} file */
async function read(file) {
  const bytes = contents.get(file) ?? file.arrayBuffer();
  contents.set(file, bytes);
  return { name: file.name, bytes: await bytes };
}

/** @param {import('../common/protocol').HandMark[][]} conflicts Each is the page's mark and the file's. */
function questionOn(conflicts) {
  const MOST_SHOWN = 10;
  const lines = conflicts.slice(0, MOST_SHOWN).map((pair) => {
    const [ours, theirs] = pair.map(({ score, comment }) => `${score} ${comment}`.trim());
    return words('course.conflict', pair[0].student, pair[0].exercise, ours, theirs);
  });
  return [words('course.confirm-marks', conflicts.length), ...lines].join('\n');
}

/** Asks before an assignment that exists only here is dropped. @param {string} source The next one. */
function mayLeaveUnsaved(source) {
  if (['', source].includes(recall('unsaved-course'))) return true;
  return confirm(words('course.confirm-unsaved'));
}

export class GradeView {
  #engine = new Engine();
  #activity = new Activity('grade-status', 'grading');
  #class = new ClassView(this.#engine, this.#activity);
  #setting = new SettingForm((setting) => this.#attempt(async () => this.#generate(await setting)));
  /** @type {{source: string, label: string, assignment: import('../common/protocol').Assignment, book: MarkBook} | undefined} */
  #course;
  /** A file that could not be opened, perhaps for want of its logic. @type {File | undefined} */
  #waiting;
  #lastJob = Promise.resolve();
  /** @type {File[][]} */
  #batches = [];
  /** @type {File | undefined} */
  #gradebook;
  #columns = [...byId('columns').querySelectorAll('select')];

  constructor() {
    onFiles('course-file', (files) => this.#attempt(() => this.#openFiles(files)));
    onFiles('submissions', (files) => this.#attempt(() => this.#addBatch(files)));
    onFiles('gradebook', ([file]) => this.#attempt(() => this.#takeGradebook(file)));
    onFiles('earlier-marks', ([file]) => this.#attempt(() => this.#takeMarks(file)));
    byId('columns').addEventListener('change', () => this.#attempt(() => this.#grade()));
    byId('save-assignment').addEventListener('click', () =>
      this.#save('assignment.toml', this.#course?.source ?? ''),
    );
    byId('save-handouts').addEventListener('click', () =>
      this.#attempt(async () => {
        const { bytes } = await this.#engine.send(
          'exercises',
          { assignment: ASSIGNMENT },
          {
            files: [[ASSIGNMENT, this.#course?.source ?? '']],
            layout: { format: 'zip' },
          },
        );
        this.#save('handouts.zip', bytes);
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
      const source = this.#course?.source ?? recall('course');
      if (source) await this.#open(source);
      if (this.#class.isShown) await this.#showClass();
    });
  }

  /** Jobs take turns, so that files wait for the assignment that is being opened. @param {() => unknown} job */
  #attempt(job) {
    const earlier = this.#lastJob;
    this.#lastJob = this.#activity.attempt(() => earlier.then(job));
  }

  /** @param {import('../common/protocol').Setting} setting */
  async #generate({ kinds, reveal, roster, ...setting }) {
    if (kinds.length === 0) throw new Error(words('course.no-kinds'));
    const options = {
      ...setting,
      ...calculusOf(setting),
      kinds: { each: kinds },
      language: language(),
      roster: roster && 'roster',
      // Unless the assignment says so, Gradescope tells students nothing.
      reveal: reveal === 'everything' ? undefined : reveal,
    };
    const reply = await this.#engine.send('exercises', options, {
      files: roster ? [['roster', roster]] : [],
      layout: {},
    });
    const source = textOf(reply);
    const replaces = this.#course && this.#course.source !== source;
    const mayGoOn =
      replaces && !recall('unsaved-course')
        ? confirm(words('course.confirm-replace'))
        : mayLeaveUnsaved(source);
    if (!mayGoOn) return;
    await this.#open(source);
    keep('unsaved-course', source);
    byId('setting').closest('details')?.removeAttribute('open');
    byId('save-assignment').focus();
    this.#activity.say('', ...reply.notes);
    await this.#grade();
  }

  /** @param {File[]} files */
  async #openFiles(files) {
    this.#waiting = files.find((file) => !isLogicFile(file)) ?? this.#waiting;
    const remarks = await addLogics(files.filter(isLogicFile));
    const source = this.#waiting ? (await openFile(this.#waiting)).text : this.#course?.source;
    if (source !== undefined && source !== this.#course?.source && !mayLeaveUnsaved(source)) {
      this.#waiting = undefined;
      return;
    }
    if (source !== undefined) await this.#open(source);
    if (this.#waiting) keep('unsaved-course', '');
    this.#waiting = undefined;
    this.#activity.say(
      '',
      ...(source === undefined ? [words('work.logic-added')] : []),
      ...remarks,
    );
    await this.#grade();
  }

  /** @param {string} source */
  async #open(source) {
    const first = await readEdition({ source, student: 0 }, 'edition', this.#engine);
    const { label, relatives } = await readEdition(
      { source, student: NOBODY },
      'course-edition',
      this.#engine,
    );
    const { assignment } = first;
    const { title, exercises, students, owner } = assignment;
    // Last week's files are not answers to this week's assignment.
    const before = this.#course;
    if (before && (before.label !== label || before.assignment.title !== title))
      this.#forgetFiles();
    this.#course = { source, label, assignment, book: new MarkBook(label, first) };
    keep('course', source);
    byId('course-title').textContent = title || words('mode.assignment');
    const about = students.length > 0 ? [words('course.variants', students.length)] : [];
    const version = relatives.find((one) => one.title === title);
    if (version) about.push(words('course.version'), ...changesFrom(version));
    say(
      byId('course-about'),
      owner ? 'bad' : '',
      ...(owner ? [words('course.one-student')] : about),
    );
    byId('course-exercises').replaceChildren(
      ...exercises.map(({ id, kind, points, reading, instructions, logicName, doubts }) =>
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
          ...doubts.map((doubt) => element('p', { 'data-tone': 'bad' }, doubt)),
        ),
      ),
    );
    byId('course-caution').textContent =
      students.length > 0 ? words('course.hand-out-own') : words('course.hand-out');
    byId('course').hidden = false;
  }

  /** @param {File} file */
  async #takeGradebook(file) {
    this.#gradebook = file;
    for (const list of this.#columns) list.replaceChildren();
    await this.#grade();
  }

  /** A batch that cannot be read leaves the class as it was. @param {File[]} batch */
  async #addBatch(batch) {
    this.#batches = [...this.#batches, batch];
    try {
      await this.#grade();
    } catch (fault) {
      if (!(fault instanceof Cancellation)) await this.#removeBatch(batch);
      throw fault;
    }
  }

  /** @param {File[]} batch */
  async #removeBatch(batch) {
    this.#batches = this.#batches.filter((other) => other !== batch);
    await this.#grade();
  }

  async #grade() {
    const submissions = this.#batches.flat();
    showBatches(this.#batches, (batch) => this.#attempt(() => this.#removeBatch(batch)));
    say(byId('resubmitted'), '');
    byId('gradebook-chosen').textContent = this.#gradebook?.name ?? '';
    this.#class.clear();
    if (!this.#course || submissions.length === 0) return;
    if (submissions.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES)
      throw new Error(words('course.too-large'));
    const { source } = this.#course;
    const batches = await Promise.all(this.#batches.map((batch) => Promise.all(batch.map(read))));
    /** @type {[string, string | ArrayBuffer][]} */
    const files = [[ASSIGNMENT, source]];
    for (const [index, batch] of batches.entries()) {
      for (const { name, bytes } of batch) files.push([`${index}/${name}`, bytes]);
    }
    if (this.#gradebook) files.push(['gradebook', (await read(this.#gradebook)).bytes]);
    const options = {
      ...Object.fromEntries(this.#columns.map(({ name, value }) => [`${name}-column`, value])),
      assignment: ASSIGNMENT,
      submissions: { each: [...batches.keys()] },
      gradebook: this.#gradebook && 'gradebook',
    };
    const { markup, headings, notes, resubmitted } = await this.#engine.ask(
      'submissions',
      options,
      { files, keep: 'submitted' },
    );
    await this.#engine.send(
      'grade',
      { submissions: { kept: 'submitted' }, parsed: markup.map(eventsOf) },
      { keep: GRADED.kept },
    );
    this.#offerColumns({ headings, fault: notes[0] });
    if (resubmitted.length > 0)
      say(byId('resubmitted'), '', words('course.resubmitted', resubmitted.join('; ')));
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
    const bytes = await file.arrayBuffer();
    const report = await this.#course?.book.update(async (marks) => {
      const merged = await this.#engine.ask(
        'readMarks',
        { ...classWith(marks), file: 'marks' },
        { files: [['marks', bytes]] },
      );
      const takesTheirs = merged.conflicts.length > 0 && confirm(questionOn(merged.conflicts));
      const left = takesTheirs ? 0 : merged.conflicts.length;
      return {
        marks: takesTheirs ? merged.takingTheirs : merged.keepingOurs,
        sentences: [
          words('course.marks-taken', merged.count - left),
          ...(left > 0 ? [words('course.marks-kept', left)] : []),
        ],
      };
    });
    await this.#showClass();
    this.#activity.say('good', ...(report?.sentences ?? []));
  }

  /** @param {string} name @param {BlobPart} content Which holds the assignment. */
  #save(name, content) {
    download(name, content);
    if (recall('unsaved-course') === this.#course?.source) keep('unsaved-course', '');
  }

  #forgetFiles() {
    this.#gradebook = undefined;
    this.#batches = [];
    this.#offerColumns();
  }

  #clear() {
    if (!this.#course || !confirm(words('course.confirm-clear'))) return;
    this.#course.book.clear();
    if (recall('unsaved-course') === this.#course.source) keep('unsaved-course', '');
    keep('course', '');
    this.#course = undefined;
    this.#forgetFiles();
    byId('course').hidden = true;
    this.#grade();
    byId('course-file').focus();
  }
}
