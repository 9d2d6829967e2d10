// The form from which a new assignment is made.
import { byId } from '../common/dom.js';
import { logicOptions, OTHER_LEVEL } from '../common/logics.js';

const SEEDS = 1_000_000_000;

export class SettingForm {
  #form = /** @type {HTMLFormElement} */ (byId('setting'));

  /** @param {(setting: Promise<import('../common/protocol').Setting>) => void} onSubmit */
  constructor(onSubmit) {
    this.#form.addEventListener('submit', (event) => {
      event.preventDefault();
      onSubmit(this.#read());
    });
  }

  async listLogics() {
    const list = /** @type {HTMLSelectElement} */ (byId('setting-logic'));
    const options = (await logicOptions()).filter(({ value }) => value !== OTHER_LEVEL);
    const chosen = list.value || 'C1';
    list.replaceChildren(...options);
    list.value = chosen;
  }

  async #read() {
    const fields = new FormData(this.#form);
    /** @param {string} name */
    const text = (name) => String(fields.get(name));
    const roster = /** @type {File} */ (fields.get('roster'));
    return {
      title: text('title').trim(),
      logic: text('logic'),
      rules: text('rules'),
      seed: text('seed') ? Number(text('seed')) : Math.floor(Math.random() * SEEDS),
      count: Number(text('count')),
      kinds: fields.getAll('kinds').map(String),
      reveal: text('reveal'),
      roster: roster.name ? await roster.arrayBuffer() : undefined,
    };
  }
}
