const patience = 12; // in seconds; a request may wait for one other, and each has 5

/** @type {Diagnostic} */
const gone = {
  kind: "connection",
  message: "the server does not answer; start 'polyexpr serve' again, and go on typing",
};
/** @type {Diagnostic} */
const silent = {
  kind: "connection",
  message: `the server does not answer: it has been silent for ${patience} s; if it is suspended, resume it, and go on typing`,
};

/** @param {Answer} answer */
export function isUnanswered({ error }) {
  return error?.kind === "connection";
}

/** @returns {Promise<Catalog>} */
export async function loadCatalog() {
  return (await fetch("catalog", { signal: AbortSignal.timeout(patience * 1000) })).json();
}

/**
 * Rejects once `signal` is aborted, however late that is, so no caller ever sees an answer that is out of date.
 * @template {keyof Answers} Topic
 * @param {Topic} topic
 * @param {Record<string, string>} parameters
 * @param {string} source
 * @param {AbortSignal} signal
 * @returns {Promise<Answers[Topic]>}
 */
export async function ask(topic, parameters, source, signal) {
  const deadline = AbortSignal.timeout(patience * 1000);
  const request = { method: "POST", body: source, signal: AbortSignal.any([signal, deadline]) };
  const answer = await fetch(`${topic}?${new URLSearchParams(parameters)}`, request)
    .then((response) => response.json())
    .catch(() => ({ error: deadline.aborted ? silent : gone }));
  signal.throwIfAborted();
  return answer;
}
