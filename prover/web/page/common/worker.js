// Runs the compiled core. The first message is its code, and each later one is a request.

/** @type {Promise<import('./protocol').Core> | undefined} */
let loading;

/** @param {import('./protocol').Core} core @param {{text: string, attached: ArrayBuffer[]}} request */
function answer(core, { text, attached }) {
  for (const bytes of attached) {
    const room = core._paratab_attach(bytes.byteLength);
    core.HEAPU8.set(new Uint8Array(bytes), room);
  }
  const address = core.allocateUTF8(text);
  const reply = core.UTF8ToString(core._paratab_answer(address));
  core._free(address);
  return JSON.parse(reply);
}

self.onmessage = async ({ data }) => {
  if (!loading) {
    loading = createCore({ wasmBinary: data });
    return;
  }
  try {
    self.postMessage(answer(await loading, data));
  } catch (fault) {
    self.postMessage({ crashed: String(fault) });
  }
};
