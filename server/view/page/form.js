// The form: the fields that form.py describes, over the arguments of one call. It reads no value; the server does.

const AS_TYPED = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
const form = { groups: [], values: {}, shape: "", used: new Set(), onEdit: null };
const allFields = () => form.groups.flatMap((group) => group.fields);

/** Shows the fields with these values. Whatever is being typed stays as it is. */
function showForm(groups, values) {
  Object.assign(form, { groups, values });
  for (const field of allFields()) {
    if (field.name in values) form.used.add(field.name);
    for (const name of rowsOf(field)?.flatMap(Object.keys) ?? []) form.used.add(`${field.name}.${name}`);
  }
  const typing = whatIsTyped();
  const fresh = element("div", {}, groups.map(groupOf));
  // The controls are replaced only when there are others, so that an open menu or a click is not lost.
  const shape = [...fresh.querySelectorAll("[name]")].map((control) => control.name).join();
  const isReshaped = shape !== form.shape;
  if (isReshaped) fill(byId("form"), [...fresh.children]);
  form.shape = shape;
  for (const field of allFields()) {
    writeValues(field, typing?.name);
    if (field.is_long) boxOf(field)?.classList.add("wide");
  }
  if (typing && isReshaped) carryOnTyping(typing);
  markDesign();
  clearProblems();
  byId("inputs").hidden = false;
}

function clearForm() {
  Object.assign(form, { groups: [], shape: "", used: new Set() });
  fill(byId("form"));
  byId("inputs").hidden = true;
}

const controlNamed = (name) => byId("form").querySelector(`[name="${name}"]`);
const boxOf = (field) => byId("form").querySelector(`[data-field="${field.name}"]`);

function whatIsTyped() {
  if (!byId("form").contains(document.activeElement)) return null;
  const { name, value, selectionStart, selectionEnd } = document.activeElement;
  return { name, value, selectionStart, selectionEnd };
}

function carryOnTyping(old) {
  const control = controlNamed(old.name);
  if (!control) return;
  control.value = old.value;
  control.focus({ preventScroll: true });
  control.setSelectionRange?.(old.selectionStart, old.selectionEnd);
}

const isShown = (field, key = field.name) => field.everyday || form.used.has(key) || isPressed(byId("more"));

/** A field's rows; null unless it is a table. Stirrups are one only where they come in zones. */
function rowsOf(field) {
  const value = form.values[field.name];
  if (!field.columns) return null;
  return Array.isArray(value) ? value : field.may_be_text ? null : [];
}

// Laying out

function groupOf({ title, fields }) {
  const shown = fields.filter((field) => isShown(field));
  if (shown.length === 0) return null;
  const grid = element("div", { class: "fields" }, shown.map(fieldOf));
  return element("fieldset", {}, element("legend", {}, title), grid);
}

function fieldOf(field) {
  const attributes = (kind) => ({ class: `field ${kind}`, "data-field": field.name });
  if (rowsOf(field)) return element("div", attributes(rowsOf(field).length ? "whole" : ""), tableOf(field));
  if (field.places) return element("div", attributes("whole"), labelOf(field), placesOf(field));
  const control = controlOf(field, field.name, (text) => edit(field, () => text || undefined));
  return element("label", attributes(""), labelOf(field), control);
}

/** The book's symbol where there is one. The words are then in its tooltip, and are what a screen reader says. */
function labelOf({ label, symbol, unit }) {
  const units = unit ? element("small", {}, ` ${unit}`) : null;
  return element("span", { class: "label", title: label }, symbol ? typeset(symbol) : label, units);
}

function controlOf({ label, unit, options, help }, name, onText, where) {
  const attributes = {
    name,
    title: help || label,
    "aria-label": [label, where, unit].filter(Boolean).join(", "),
    oninput: ({ target }) => onText(target.value.trim()),
  };
  if (!options) return element("input", { ...attributes, ...AS_TYPED });
  const choices = [["", ""], ...options].map(([value, words]) => element("option", { value }, words));
  return element("select", attributes, choices);
}

function placesOf(field) {
  const controls = field.places.map((place, index) => {
    const change = (text) => (value) => {
      const each = atEachPlace(field, value).with(index, text || null);
      return each.every((one) => one === null) ? undefined : each;
    };
    const control = controlOf(field, `${field.name}[${index}]`, (text) => edit(field, change(text)), place);
    return element("label", {}, element("small", {}, place), control);
  });
  return element("div", { class: "places" }, controls);
}

const atEachPlace = (field, value) => (Array.isArray(value) ? value : field.places.map(() => value ?? null));

function tableOf(field) {
  const rows = rowsOf(field);
  const add = () => {
    editRows(field, (old) => [...old, { ...field.new_row }]);
    byId("form").querySelector(`[name^="${field.name}[${rows.length}]"]`).focus();
  };
  const attributes = { type: "button", class: "quiet", name: `add ${field.name}`, onclick: add };
  const adder = element("button", attributes, `+ Add ${field.item}`);
  if (rows.length === 0) return adder;
  const columns = field.columns.filter((column) => isShown(column, `${field.name}.${column.name}`));
  const heads = element("tr", {}, columns.map((column) => element("th", {}, labelOf(column))), element("td"));
  const body = rows.map((_, index) => rowOf(field, columns, index));
  const table = element("table", { "aria-label": field.label }, heads, body);
  return [element("div", { class: "scroller" }, table), adder];
}

function rowOf(field, columns, index) {
  const row = `${field.item} ${index + 1}`;
  const cells = columns.map((column) => {
    const change = (text) => (rows) => rows.with(index, withValue(rows[index], column.name, text || undefined));
    const name = `${field.name}[${index}].${column.name}`;
    return element("td", {}, controlOf(column, name, (text) => edit(field, change(text)), row));
  });
  const onclick = () => {
    editRows(field, (rows) => rows.toSpliced(index, 1));
    controlNamed(`add ${field.name}`).focus();
  };
  const remover = element("button", { type: "button", class: "quiet", "aria-label": `Remove ${row}`, onclick }, "×");
  return element("tr", {}, cells, element("td", {}, remover));
}

// Values

function writeValues(field, typing) {
  const value = form.values[field.name];
  const write = (name, each, placeholder) => {
    const control = controlNamed(name);
    if (!control) return;
    // Steel that is emptied is chosen again, and the verdict is for that choice even while the field has the cursor.
    const ifEmpty = (field.chosen && field.is_designed_steel ? asText(each) : placeholder) ?? "";
    if (control.options) control.options[0].textContent = ifEmpty && `(${ifEmpty})`;
    else control.placeholder = ifEmpty;
    if (name !== typing) control.value = asText(each);
  };
  if (rowsOf(field)) {
    for (const [index, row] of rowsOf(field).entries()) {
      for (const column of field.columns) write(`${field.name}[${index}].${column.name}`, row[column.name]);
    }
  } else if (field.places) {
    atEachPlace(field, value).forEach((each, index) => write(`${field.name}[${index}]`, each));
  } else {
    write(field.name, value, field.placeholder);
  }
}

/** Steel that a design chose is part of its answer, so it can be edited only while that answer stands. */
function markDesign() {
  const isCurrent = byId("view").dataset.state === "current";
  for (const field of allFields()) {
    const box = boxOf(field);
    if (!box) continue;
    box.classList.toggle("chosen", field.chosen);
    box.classList.toggle("steel", field.is_designed_steel);
    box.inert = field.is_designed_steel && !isCurrent;
  }
  byId("mode").hidden = !allFields().some((field) => field.is_designed_steel);
}

// A field that is left shows what was understood: "2 ft" becomes 24, and emptied steel becomes what was chosen.
byId("form").addEventListener("focusout", () => allFields().forEach((field) => writeValues(field)));

function asText(value) {
  if (Array.isArray(value)) return value.map(asText).join("; ");
  return typeof value === "number" ? String(Number(value.toPrecision(6))) : String(value ?? "");
}

function withValue(values, name, value) {
  const { [name]: _, ...others } = values;
  return value === undefined ? others : { ...values, [name]: value };
}

/** `change` makes the field's new value from its old one. */
function edit(field, change) {
  const value = change(form.values[field.name]);
  form.values = withValue(form.values, field.name, value);
  const endsDesign = allFields().some((each) => each.name === field.name && each.is_designed_steel);
  if (endsDesign) for (const each of allFields()) each.chosen = each.is_designed_steel = false;
  form.onEdit(field.name, value, endsDesign);
  markDesign();
}

function editRows(field, change) {
  edit(field, (rows) => change(rows ?? []));
  showForm(form.groups, form.values);
}

// Problems

/** Writes each problem beside its field, which it brings into sight. Returns those that have none. */
function showProblems(problems) {
  for (const { argument } of problems) form.used.add(argument.replace(/\[\d+\]/, ""));
  showForm(form.groups, form.values);
  return problems.filter((problem, index) => !placeProblem(problem, `problem-${index}`));
}

function clearProblems() {
  for (const old of byId("form").querySelectorAll(".problem")) old.remove();
  for (const control of byId("form").querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

function placeProblem({ argument, message }, id) {
  const controls = [...byId("form").querySelectorAll("input, select")];
  const [item] = argument.split(".");
  const [name] = item.split("[");
  const control =
    controls.find((each) => each.name === argument) ??
    controls.find((each) => each.name.split(".")[0] === item) ??
    controls.find((each) => each.name.split("[")[0] === name);
  if (!control) return false;
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", id);
  const note = element("p", { id, class: "problem", role: "alert" }, message);
  const row = control.closest("tr");
  if (row) row.after(element("tr", { class: "problem" }, element("td", { colspan: row.cells.length }, note)));
  else lastInLine(control.closest(".field")).after(note);
  return true;
}

/** The last of the fields that stand in line with one, so that a note under them parts none from its neighbours. */
function lastInLine(box) {
  const bottom = (each) => Math.round(each.getBoundingClientRect().bottom);
  return [...box.parentElement.children].findLast((each) => bottom(each) === bottom(box));
}
