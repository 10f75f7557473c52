/**
 * Gives a function that finds the server's places in `text`.
 * @param {string} text
 * @returns {(place: Place) => Span | undefined}
 */
export function locatorOf(text) {
  let offset = text.startsWith("\uFEFF") ? 1 : 0; // the server does not count a byte-order mark
  const lines = [[offset]];
  for (const character of text.slice(offset)) {
    offset += character.length;
    if (character === "\n") {
      lines.push([]);
    }
    lines[lines.length - 1].push(offset);
  }
  /** @type {(line: number, column: number) => number} */
  const offsetOf = (line, column) => lines[line - 1]?.[column - 1] ?? lines[line - 1]?.at(-1) ?? text.length;

  return ({ line, column, endLine, endColumn }) =>
    line && column
      ? { start: offsetOf(line, column), end: offsetOf(endLine ?? line, endColumn ?? column + 1) }
      : undefined;
}
