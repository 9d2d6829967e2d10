// The prover's tableau, with the reason for each step beside it.
import { button, element } from '../common/dom.js';
import { words } from '../common/words.js';
import { LessonPanel } from '../tree/lesson_panel.js';
import { TreeView } from '../tree/tree_view.js';
import { Stepper } from './stepper.js';

const MOST_LINES_UNFOLDED = 100;

/** How each tree was left. @type {Map<string, string[]>} */
const foldings = new Map();

/**
 * @param {HTMLElement} place It must be on show.
 * @param {import('../common/protocol').Lesson} lesson
 * @param {string} key The same whenever this tree is shown.
 */
export function stageProof(place, lesson, key) {
  const panel = new LessonPanel();
  const tree = new TreeView({
    point: (line, isEnd) => panel.explainAt(line, isEnd),
    fold: (folded) => foldings.set(key, folded),
  });
  const isLarge = new Set(lesson.steps.flatMap(({ lines }) => lines)).size > MOST_LINES_UNFOLDED;
  tree.toolbar.prepend(new Stepper(lesson.steps, tree, panel).root);
  tree.root.append(
    element(
      'p',
      { class: 'soft folding' },
      isLarge ? `${words('tree.large')} ` : '',
      button(words('tree.unfold-all'), () => tree.fold([]), { class: 'quiet' }),
      button(words('tree.fold-all'), () => tree.fold(1), { class: 'quiet' }),
    ),
  );
  place.append(element('div', { class: 'stage' }, tree.root, panel.root));
  panel.show(lesson, words('tree.advice'));
  tree.show(lesson.svg);
  const folds = foldings.get(key) ?? (isLarge ? 1 : undefined);
  if (folds !== undefined) tree.fold(folds);
}
