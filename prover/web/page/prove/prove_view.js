// The prover's answer: the verdict, the countermodel, the tree, and the files that can be saved.
import { Activity } from '../common/activity.js';
import { button, byId, download, element, press, reasonOf, say } from '../common/dom.js';
import { calculusOf, Cancellation, Engine, problemOf, Refusal, textOf } from '../common/engine.js';
import { language, words } from '../common/words.js';
import { sheetFigure } from '../tree/figures.js';
import { derivationParts, wantsPure } from './derivation.js';
import { stageProof } from './proof_stage.js';
import { furtherLaws, lawGridParts, recoveryParts } from './surveys.js';
import { modelParts, truthTableParts } from './tables.js';

/** @typedef {import('../common/protocol').Question} Question */
/** @typedef {import('../common/protocol').Proof} Proof */

/** A shorter proof than this is not worth another look. */
const FEWEST_LINES_TO_SHORTEN = 20;

/** The page lays out each cell of a truth table on its own thread. */
const MOST_CELLS = 30_000;
/** A shorter proof is only an offer, which must not keep the worker from other views for long. */
const SECONDS_TO_SHORTEN = 2;

/** @param {Question} question */
const proofOptions = (question) => ({
  ...problemOf(question),
  ...calculusOf(question),
  lemmas: question.rules === 'lemmas',
});

/** The problem and the further laws, as the file that a grid is made from. @param {Question} question @param {string} laws */
const lawsOf = ({ problem }, laws) => `${problem}\n${laws}`;

/** For each view: its command, its options, its file's name, and its formats. */
const VIEWS = /** @type {const} */ ({
  tableau: [
    'prove',
    proofOptions,
    'tableau',
    ['forest', 'prooftrees', 'bussproofs', 'svg', 'json'],
  ],
  derivation: [
    'derive',
    (/** @type {Question} */ question) => ({ ...problemOf(question), pure: wantsPure() }),
    'derivation',
    ['latex', 'lean', 'coq', 'json'],
  ],
  table: [
    'table',
    (/** @type {Question} */ question) => ({ ...problemOf(question), 'max-cells': MOST_CELLS }),
    'truth-table',
    ['latex', 'csv', 'json'],
  ],
  recovery: ['recover', problemOf, 'recovery', ['latex', 'json']],
  grid: [
    'compare',
    (/** @type {Question} */ { logic }) => ({
      file: 'LAWS',
      'also-logic': logic,
      grid: true,
      countermodels: true,
    }),
    'grid',
    ['latex', 'csv'],
  ],
  rules: ['rules', calculusOf, 'rules', ['latex', 'json']],
});
/** @typedef {keyof typeof VIEWS} View */

/** The name and the extension of each that is saved. The others are LaTeX, which is copied. */
const SAVED_FORMATS = new Map([
  ['svg', ['SVG', 'svg']],
  ['json', ['JSON', 'json']],
  ['csv', ['CSV', 'csv']],
  ['lean', ['Lean', 'lean']],
  ['coq', ['Coq', 'v']],
]);

/** @param {string} format */
function exportLabel(format) {
  const saved = SAVED_FORMATS.get(format);
  if (saved) return words('export.save', saved[0]);
  return format === 'latex' ? words('export.copy') : words('export.copy-for', format);
}

/** @param {HTMLElement} place @param {Proof} proof @param {string} key As for `stageProof`. */
function showTableau(place, { lesson, limit, lines }, key) {
  if (lesson) {
    stageProof(place, lesson, key);
  } else {
    const why = limit ? words('prove.limit', limit) : words('prove.too-large', lines);
    place.append(element('p', {}, why));
  }
}

/** @param {Proof} proof @param {boolean} isWhole Whether its tableau is for the whole problem. */
function showVerdict({ verdict, logic, closed, isUnknown, claim, lines }, isWhole) {
  const tone = closed ? 'good' : 'open';
  const detail = closed ? 'prove.closed' : 'prove.open';
  const restsOnTableau = isWhole && lines > 0 && !isUnknown;
  byId('verdict').textContent = verdict;
  // Under `⊬`, a green "valid" would suggest that the claim holds, when it fails.
  byId('verdict').dataset.tone = isUnknown || claim ? '' : tone;
  byId('verdict-detail').textContent = words(restsOnTableau ? detail : 'prove.in', logic, lines);
  byId('claim').textContent = claim ?? '';
  byId('claim').hidden = !claim;
}

export class ProveView {
  #engine = new Engine();
  #activity = new Activity('status', 'busy');
  /** @type {{question: Question, proof: Proof} | undefined} */
  #shown;
  /** @type {View} */
  #view = 'tableau';
  #onAsk;

  /** @param {(question: Question) => void} onAsk Puts another question. */
  constructor(onAsk) {
    this.#onAsk = onAsk;
    byId('cancel').addEventListener('click', () => {
      this.#engine.cancel();
      this.#activity.say('', words('prove.cancelled'));
      byId('submit').focus();
    });
    for (const tab of byId('views').querySelectorAll('button')) {
      tab.addEventListener('click', () =>
        this.#activity.attempt(() => this.#showView(/** @type {View} */ (tab.value))),
      );
    }
  }

  clear() {
    this.#engine.cancel();
    this.#shown = undefined;
    byId('result').hidden = true;
    byId('verdict').textContent = '';
    byId('shorter').replaceChildren();
    this.#activity.say('');
  }

  /** @param {Question} question @param {string[]} directions As they are read. `⊣⊢` has two. */
  async prove(question, directions) {
    this.clear();
    await this.#activity.attempt(async () => {
      const results = [];
      for (const direction of directions.keys()) {
        const part = { ...question, direction };
        results.push({
          question: part,
          proof: await this.#engine.ask('prove', proofOptions(part)),
        });
      }
      // The heading is about the whole problem, so it is that of a direction which fails.
      const unproved = results.filter(({ proof }) => !proof.closed);
      const decisive = unproved.find(({ proof }) => !proof.isUnknown) ?? unproved[0] ?? results[0];
      showVerdict(decisive.proof, results.length === 1);
      byId('directions').hidden = results.length === 1;
      byId('directions').replaceChildren(
        ...results.map((result, index) =>
          button(
            `${directions[index]}: ${result.proof.verdict}`,
            async () => {
              await this.#activity.attempt(() => this.#showResult(result));
              await this.#offerCompact();
            },
            { value: String(index), class: 'formula' },
          ),
        ),
      );
      await this.#showResult(decisive);
    });
    await this.#offerCompact();
  }

  /** @param {{question: Question, proof: Proof}} result */
  async #showResult(result) {
    const { question, proof } = result;
    this.#shown = result;
    press(byId('directions'), String(question.direction));
    byId('model').replaceChildren(...(proof.model ? modelParts(proof.model) : []));
    byId('shorter').replaceChildren();
    byId('result').hidden = false;
    await this.#showView(this.#view);
  }

  async #offerCompact() {
    const shown = this.#shown;
    if (!shown || shown.question.rules === 'lemmas') return;
    const { question, proof } = shown;
    if (proof.compactOnly && question.rules !== 'compact') {
      byId('shorter').replaceChildren(
        element('span', { class: 'soft' }, words('prove.compact-only')),
      );
      return;
    }
    const size = proof.lines || Infinity;
    if (size < FEWEST_LINES_TO_SHORTEN) return;
    const isCompact = question.rules === 'compact';
    const shorter = { ...question, rules: isCompact ? 'lemmas' : 'compact' };
    const { lines } = await this.#engine
      .send('prove', { ...proofOptions(shorter), timeout: SECONDS_TO_SHORTEN })
      .catch(() => ({ lines: 0 }));
    if (this.#shown !== shown || lines === 0 || 2 * lines > size) return;
    const offer = words(isCompact ? 'prove.with-lemmas' : 'prove.shorter', lines);
    byId('shorter').replaceChildren(button(offer, () => this.#onAsk(shorter), { class: 'quiet' }));
  }

  /** @param {View} view */
  async #showView(view) {
    if (!this.#shown) return;
    const { question, proof } = this.#shown;
    const place = byId('view');
    this.#view = view;
    press(byId('views'), view);
    place.replaceChildren();
    byId('exports').replaceChildren(
      ...VIEWS[view][3].map((format) =>
        button(exportLabel(format), () => this.#activity.attempt(() => this.#export(format)), {
          value: format,
        }),
      ),
    );
    say(byId('exported'), '');
    if (view !== 'tableau') {
      const parts = await this.#partsOf(view, question).catch((fault) => {
        if (fault instanceof Cancellation) throw fault;
        return [element('p', {}, words('prove.not-shown', reasonOf(fault)))];
      });
      if (this.#view === view && this.#shown?.question === question)
        place.replaceChildren(...parts);
    } else if (proof.titles.length === 0) {
      showTableau(place, proof, JSON.stringify([question, proof.lines]));
    } else {
      this.#offerLemmas(place, question, proof);
    }
  }

  /** @param {HTMLElement} place @param {Question} question @param {Proof} proof */
  #offerLemmas(place, question, proof) {
    const stage = element('div', {});
    const list = document.createElement('select');
    list.id = 'tableau-shown';
    list.append(...proof.titles.map((title) => new Option(title)));
    list.selectedIndex = proof.titles.length - 1;
    const show = (/** @type {Proof} */ shown) => {
      stage.replaceChildren();
      showTableau(stage, shown, JSON.stringify([question, list.selectedIndex]));
    };
    list.addEventListener('change', () =>
      this.#activity.attempt(async () => {
        const tableau = list.selectedIndex;
        const shown = await this.#engine.ask('prove', proofOptions(question), {
          layout: { tableau },
        });
        if (list.selectedIndex === tableau && stage.isConnected) show(shown);
      }),
    );
    place.append(element('p', {}, element('label', {}, words('prove.tableau'), ' ', list)), stage);
    show(proof);
  }

  /** @param {View} view @param {Question} question @returns {Promise<Node[]>} */
  async #partsOf(view, question) {
    const engine = this.#engine;
    const options = VIEWS[view][1](question);
    if (view === 'table') return truthTableParts(await engine.ask('table', options));
    if (view === 'derivation')
      return derivationParts((pure) => engine.ask('derive', { ...options, pure }));
    if (view === 'recovery') return recoveryParts(await engine.ask('recover', options));
    if (view === 'rules') return [sheetFigure(await engine.ask('rules', options))];
    return lawGridParts((laws) => {
      const text = lawsOf(question, laws);
      return engine.ask('compare', options, { files: [['LAWS', text]] }).catch((fault) => {
        if (!(fault instanceof Refusal && fault.line)) throw fault;
        throw new Error(`${text.split('\n')[fault.line - 1].trim()}: ${fault.message}`);
      });
    });
  }

  /** @param {string} format */
  async #export(format) {
    if (!this.#shown) return;
    const { question } = this.#shown;
    const [command, optionsOf, name] = VIEWS[this.#view];
    const text = textOf(
      await this.#engine.send(command, optionsOf(question), {
        files: this.#view === 'grid' ? [['LAWS', lawsOf(question, furtherLaws())]] : [],
        layout: { format, language: language() === 'en' ? undefined : language() },
      }),
    );
    const saved = SAVED_FORMATS.get(format);
    if (saved) {
      download(`${name}.${saved[1]}`, text);
      return;
    }
    try {
      await navigator.clipboard.writeText(text);
      say(
        byId('exported'),
        'good',
        format === 'latex' ? words('export.copied') : words('export.copied-for', format),
      );
    } catch {
      download(`${name}.tex`, text);
      say(byId('exported'), '', words('export.no-clipboard'));
    }
  }
}
