// Ctrl+Z and Ctrl+Y act on the tableau on show, except in its own text fields.
import { byId } from '../common/dom.js';

export function listenForUndo() {
  const shown = () =>
    [...document.querySelectorAll('.workbench')].find((one) => !one.closest('[hidden]'));
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    const isTyping =
      event.target instanceof Element && event.target.matches('textarea, input:not(#problem)');
    if (!(event.ctrlKey || event.metaKey) || !['y', 'z'].includes(key) || isTyping || !shown())
      return;
    event.preventDefault();
    shown()?.dispatchEvent(
      new CustomEvent('travel', { detail: key === 'y' || event.shiftKey ? 1 : -1 }),
    );
  });
  // A browser's own undo goes on from those fields into the problem.
  byId('problem').addEventListener('beforeinput', (event) => {
    if (event.inputType.startsWith('history') && shown()) event.preventDefault();
  });
}
