// Making elements, and writing numbers. The scripts are joined into one module, so each sees the names of the others.

const byId = (id) => document.getElementById(id);

/** An element. Strings among its children become text, never markup; null and false are left out. */
function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name.replace(/^on/, ""), value);
    else if (value != null && value !== false) made.setAttribute(name, value === true ? "" : value);
  }
  return fill(made, ...children);
}

function fill(parent, ...children) {
  parent.replaceChildren(...children.flat().filter((child) => child != null && child !== false));
  return parent;
}

/** The server's own markup: a drawing or mathematics, in which it has escaped every text. */
function typeset(markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  return template.content;
}

const FOUR_DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });

function amount(value, unit = "") {
  return `${FOUR_DIGITS.format(value)}\u00a0${unit}`.trim();
}

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

const isPressed = (button) => button.getAttribute("aria-pressed") === "true";

function toggle(button) {
  button.setAttribute("aria-pressed", !isPressed(button));
  return isPressed(button);
}
