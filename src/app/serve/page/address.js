// The state lives in the address's fragment, which a browser sends to no server.

/**
 * @param {Dialect[]} dialects
 * @returns {{ dialect?: string, native: boolean, text?: string }}
 */
export function readAddress(dialects) {
  const given = new URLSearchParams(location.hash.slice(1));
  const dialect = dialects.find(({ name }) => name === given.get("dialect")?.toLowerCase());
  return { dialect: dialect?.name, native: given.get("native") === "true", text: given.get("text") ?? undefined };
}

/**
 * @param {State} state
 * @param {"replaceState" | "pushState"} how
 */
export function writeAddress({ dialect, native, text }, how) {
  const fragment = `#${new URLSearchParams({ dialect, ...(native ? { native: "true" } : {}), text })}`;
  try {
    if (fragment !== location.hash) {
      history[how](null, "", fragment);
    }
  } catch {
    // Safari refuses more than a few changes a second. The next one makes up for it.
  }
}
