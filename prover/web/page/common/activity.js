// Runs a view's jobs, shows that they are running, and reports how they fail.
import { byId, reasonOf, say } from './dom.js';
import { Cancellation, Refusal } from './engine.js';
import { words } from './words.js';

/** A fault, with its place if it is in a file. @param {unknown} fault */
function reportOf(fault) {
  if (!(fault instanceof Refusal) || !fault.line) return reasonOf(fault);
  return words(
    'page.in-file',
    String(fault.line),
    fault.file || words('page.the-file'),
    fault.message,
  );
}

export class Activity {
  #running = 0;
  #status;
  #busy;

  /** @param {string} status The id of the place for reports. @param {string} [busy] That of a notice to show meanwhile. */
  constructor(status, busy) {
    this.#status = byId(status);
    this.#busy = busy ? byId(busy) : undefined;
  }

  /** @param {() => unknown} job */
  async attempt(job) {
    this.#count(1);
    say(this.#status, '');
    try {
      await job();
    } catch (fault) {
      if (fault instanceof Cancellation) return;
      say(this.#status, 'bad', reportOf(fault));
      this.#status.scrollIntoView({ block: 'nearest' });
    } finally {
      this.#count(-1);
    }
  }

  /** @param {'' | 'good' | 'bad'} tone @param {string[]} sentences */
  say(tone, ...sentences) {
    say(this.#status, tone, ...sentences);
  }

  /** @param {number} change */
  #count(change) {
    this.#running += change;
    if (this.#busy) this.#busy.hidden = this.#running === 0;
  }
}
