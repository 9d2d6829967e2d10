// One answer beside its tree and paratab's reasons, with a form for the instructor's mark.
import { button, element, scroller } from '../common/dom.js';
import { checker } from '../common/engine.js';
import { words } from '../common/words.js';
import { TreeView } from '../tree/tree_view.js';

/** @typedef {import('../common/protocol').ClassAnswer} ClassAnswer */
/** @typedef {import('../common/protocol').HandMark} HandMark */

/** The tableau as paratab read it, if it read one. @param {HTMLElement} place @param {ClassAnswer} answer */
async function drawTree(place, { exercise, typed: work }) {
  if (exercise.kind !== 'tableau' || !work) return;
  const { logic, rules, problem } = exercise;
  const review = await checker
    .ask('review', { logic, rules, problem, work, reveal: 'everything' })
    .catch(() => undefined);
  if (!place.isConnected) return;
  if (!review?.lesson) {
    place.append(element('p', { class: 'soft' }, words('card.no-tree')));
    return;
  }
  const tree = new TreeView({});
  place.append(element('div', { class: 'stage' }, tree.root));
  tree.show(review.lesson.svg);
}

/** @param {ClassAnswer} answer @param {import('./mark_book').MarkBook} book @param {(marks: HandMark[]) => void} onMark */
function markForm({ exercise, authors, doubt, score: provisional }, book, onMark) {
  const blanks = authors.map(({ student, id, answer }) => ({
    student,
    id,
    answer,
    exercise: exercise.id,
  }));
  const earlier = book.find(blanks[0]);
  const score = element('input', {
    type: 'number',
    min: '0',
    max: String(exercise.points),
    step: 'any',
    required: '',
    value: earlier?.score ?? '',
  });
  const comment = element('input', { type: 'text', value: earlier?.comment ?? '' });
  const together = element('input', { type: 'checkbox' });
  // Overruling is about one student, and marks that differ are not made equal by accident.
  together.checked =
    doubt !== '' && blanks.every((blank) => book.find(blank)?.score === earlier?.score);
  /** @param {string} given @param {string} remark */
  const mark = (given, remark) =>
    onMark(
      blanks
        .slice(0, together.checked ? Infinity : 1)
        .map((blank) => ({ ...blank, score: given, comment: remark })),
    );
  const others = authors.slice(1).map(({ name }) => name);
  const form = element(
    'form',
    { class: 'marking' },
    others.length > 0
      ? element(
          'label',
          { class: 'together' },
          together,
          words('card.together', others.length, others.join('; ')),
        )
      : '',
    element(
      'div',
      { class: 'row' },
      element('label', {}, words('card.score', exercise.points), ' ', score),
      element('label', { class: 'comment' }, words('card.comment'), ' ', comment),
    ),
    element(
      'div',
      { class: 'row' },
      element('button', { class: 'primary' }, words('card.mark')),
      provisional
        ? button(words('card.accept', Number(provisional)), () =>
            mark(provisional, comment.value.trim()),
          )
        : '',
      earlier ? button(words('card.unmark'), () => mark('', '')) : '',
    ),
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    mark(String(score.valueAsNumber), comment.value.trim());
  });
  return form;
}

/** @param {HTMLElement} place @param {ClassAnswer} answer @param {import('./mark_book').MarkBook} book @param {(marks: HandMark[]) => void} onMark */
export function showAnswerCard(place, answer, book, onMark) {
  const { exercise, authors, doubt, reasons, score } = answer;
  const drawing = element('div');
  const typed = answer.typed
    ? scroller(words('card.answer'), element('pre', {}, answer.typed))
    : element('p', { class: 'soft' }, words('card.no-answer'));
  const findings = element(
    'div',
    { class: 'feedback' },
    element(
      'p',
      {},
      doubt ? words('card.doubt', doubt) : score ? words('card.final') : words('card.not-graded'),
    ),
    ...reasons.map((reason) => element('p', { class: 'soft' }, reason)),
  );
  place.replaceChildren(
    element('h3', {}, words('card.title', exercise.id, authors[0].name)),
    element(
      'p',
      {},
      element('span', { class: 'formula' }, exercise.reading),
      ' ',
      element(
        'span',
        { class: 'soft' },
        exercise.reading ? words('work.task', exercise.logicName, exercise.task) : exercise.task,
      ),
    ),
    element(
      'div',
      { class: exercise.kind === 'tableau' ? 'halves' : '' },
      element('div', {}, typed, findings, markForm(answer, book, onMark)),
      drawing,
    ),
  );
  drawTree(drawing, answer);
}
