// Runs the compiled core. The first message is its code, and each later one is a request.

/** @type {Promise<import('./protocol').Core> | undefined} */
let loading;

/** @param {import('./protocol').Core} core @param {string} request */
function answer(core, request) {
  const address = core.allocateUTF8(request);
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
    const error = /stack|recursion/i.test(String(fault))
      ? 'the brackets nest too deeply for this browser'
      : `the prover stopped: ${fault}`;
    self.postMessage({ error, crashed: true });
  }
};
