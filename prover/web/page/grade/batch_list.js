// The files of the class, in the batches in which they were chosen. Late work is one more batch.
import { button, byId, element } from '../common/dom.js';
import { words } from '../common/words.js';

/** @param {File[][]} batches @param {(batch: File[]) => void} onRemove */
export function showBatches(batches, onRemove) {
  byId('submissions-chosen').replaceChildren(
    ...batches.map((batch) => {
      const name =
        batch.length > 1 ? words('course.files', batch[0].name, batch.length - 1) : batch[0].name;
      const remove = button(words('work.remove'), () => onRemove(batch), {
        class: 'quiet',
        'aria-label': words('course.remove', name),
      });
      return element('li', {}, element('strong', {}, name), ' ', remove);
    }),
  );
}
