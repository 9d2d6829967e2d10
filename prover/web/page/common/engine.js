// The page's side of the workers that run the core.
import { byId } from './dom.js';
import { recall } from './storage.js';
import { language, words } from './words.js';

/** @typedef {import('./commands').Commands} Commands */
/** @typedef {import('./commands').Delivery} Delivery */
/** @typedef {import('./protocol').Question} Question */

/** The core's reason for not doing what was asked. Lines and columns count from 1, or are 0. */
export class Refusal extends Error {
  /** @param {{error: string, file?: string, line?: number, column?: number}} reply */
  constructor({ error, file = '', line = 0, column = 0 }) {
    super(error);
    this.file = file;
    this.line = line;
    this.column = column;
  }
}

export class Cancellation extends Error {}

/** @param {string} id Of an element that holds gzipped bytes in base 64. */
function unpack(id) {
  const text = atob(byId(id).textContent ?? '');
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(stream).arrayBuffer();
}

async function loadCode() {
  const [script, wasm] = await Promise.all([unpack('worker-code'), unpack('core-code')]);
  return { url: URL.createObjectURL(new Blob([script], { type: 'text/javascript' })), wasm };
}

const code = loadCode();

/** The texts of the user's own logics, by the names of their files. @returns {Record<string, string>} */
export const logicFiles = () => JSON.parse(recall('logic-files') || '{}');

/** The options that name a question's calculus. @param {{logic: string, rules: string}} question */
export const calculusOf = ({ logic, rules }) => ({
  logic,
  rules: rules === 'lemmas' ? 'compact' : rules,
  'adapt-rules': true,
});

/** Those that state its problem. @param {Question} question */
export const problemOf = ({ logic, problem, direction = 0, isStored = false }) => ({
  logic,
  problem,
  direction,
  stored: isStored,
});

/** @param {{bytes: Uint8Array}} reply */
export const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

/** @param {string} fault */
const crashOf = (fault) =>
  /stack|recursion/i.test(fault) ? words('page.too-deep') : words('page.stopped', fault);

/** One worker, which answers in the order asked. */
export class Engine {
  /** @type {{resolve: (reply: any) => void, reject: (reason: Error) => void}[]} */
  #waiting = [];
  #worker = this.#start();

  /**
   * Gives what the page shows of a command's value.
   * @template {keyof Commands} Name
   * @param {Name} command
   * @param {Commands[Name][0]} options
   * @param {Delivery} delivery
   * @returns {Promise<Commands[Name][1]>}
   */
  async ask(command, options, delivery = {}) {
    const layout = { format: 'view', ...delivery.layout };
    const reply = await this.send(command, options, { ...delivery, layout });
    return { notes: reply.notes, ...JSON.parse(textOf(reply)) };
  }

  /**
   * Any command of the service, with its options by their names on the command line.
   * @param {string} command
   * @param {object} options
   * @param {Delivery} delivery
   * @returns {Promise<import('./commands').Reply>}
   */
  send(command, options, { files = [], layout, keep } = {}) {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      /** @type {ArrayBuffer[]} */
      const attached = [];
      const question = {
        command,
        options: { locale: language(), ...options },
        files: [...files, ...Object.entries(logicFiles())],
      };
      const text = JSON.stringify({ question, layout, keep }, (_, value) =>
        value instanceof ArrayBuffer ? attached.push(value) - 1 : value,
      );
      this.#worker.then((worker) => worker.postMessage({ text, attached }), reject);
    });
  }

  /** Gives up all that was asked. A running search cannot be told to stop, so its worker ends. */
  cancel() {
    if (this.#waiting.length > 0) this.#restart(new Cancellation());
  }

  /** @param {Error} reason */
  #restart(reason) {
    this.#worker.then((worker) => worker.terminate());
    for (const { reject } of this.#waiting) reject(reason);
    this.#waiting = [];
    this.#worker = this.#start();
  }

  async #start() {
    // An ended worker's last reply must not reach those who wait for the next worker.
    const waiting = this.#waiting;
    const { url, wasm } = await code;
    const worker = new Worker(url);
    worker.postMessage(wasm);
    worker.onmessage = ({ data }) => {
      if (waiting !== this.#waiting) return;
      if (data.crashed) this.#restart(new Error(crashOf(data.crashed)));
      else if ('error' in data) waiting.shift()?.reject(new Refusal(data));
      else waiting.shift()?.resolve(data);
    };
    return worker;
  }
}

/** For quick jobs, which must not wait behind a search. */
export const checker = new Engine();
