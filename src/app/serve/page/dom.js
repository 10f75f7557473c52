// Elements are made here, from text nodes. No markup is ever parsed, and the server's policy forbids it.

/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...Child} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  fill(made, children);
  return made;
}

/**
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, children) {
  parent.replaceChildren();
  parent.removeAttribute("aria-busy");
  for (const child of children) {
    if (child) {
      parent.append(child);
    }
  }
}

/**
 * Dims what is out of date, until it is filled again.
 * @param {Element} part
 */
export function markStale(part) {
  part.setAttribute("aria-busy", "true");
}

/**
 * @param {string} text
 * @param {string} label for screen readers; it starts with `text`
 * @param {(pressed: HTMLButtonElement) => void} action
 */
export function button(text, label, action) {
  const made = element("button", { type: "button", "aria-label": label }, text);
  made.addEventListener("click", () => action(made));
  return made;
}

/**
 * Text that may have to be scrolled, which the keyboard can do only if it can get there.
 * @param {string} label
 * @param {string} text
 */
export function listing(label, text) {
  const isShort = text.length < 200 && text.split("\n").length < 8;
  return element("pre", { role: "group", "aria-label": label, ...(isShort ? {} : { tabindex: "0" }) }, text);
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`the page lacks #${id}`);
  }
  return found;
}

/**
 * @param {string} text
 * @param {number} most characters
 */
export function shortened(text, most) {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length > most ? `${characters.slice(0, most).join("")}…` : text;
}

/**
 * Makes the items one stop for Tab, inside which other keys move.
 * @param {HTMLElement[]} items
 * @param {(key: string, index: number) => number | undefined} step gives the item that a key leads to
 */
export function rove(items, step) {
  let current = 0;
  items.forEach((item, index) => {
    item.tabIndex = index === 0 ? 0 : -1;
    item.addEventListener("focus", () => {
      items[current].tabIndex = -1;
      item.tabIndex = 0;
      current = index;
    });
    item.addEventListener("keydown", (event) => {
      const next = event.key === "Home" ? 0 : event.key === "End" ? items.length - 1 : step(event.key, index);
      if (next !== undefined && !event.altKey) {
        event.preventDefault();
        items[next]?.focus();
      }
    });
  });
}
