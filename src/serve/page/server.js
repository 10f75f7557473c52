/** @type {Diagnostic} */
const unreachable = {
  kind: "connection",
  message: "the server does not answer; start 'polyexpr serve' again, and go on typing",
};

/** @returns {Promise<Catalog>} */
export async function loadCatalog() {
  return (await fetch("catalog")).json();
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
  const answer = await fetch(`${topic}?${new URLSearchParams(parameters)}`, { method: "POST", body: source, signal })
    .then((response) => response.json())
    .catch(() => ({ error: unreachable }));
  signal.throwIfAborted();
  return answer;
}
