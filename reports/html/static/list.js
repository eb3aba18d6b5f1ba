// The list of all findings, and its filters.

// Where no rule applies, every row says the same.
const ROWS_AT_A_TIME = FINDINGS.every((finding) => finding.status === "not_applicable") ? 5 : 40;
const STATUS_ORDER = Object.keys(DATA.statuses);
const filters = document.getElementById("filters");
const rows = document.getElementById("rows");
const moreRows = document.getElementById("more-rows");
const naturally = new Intl.Collator("es", { numeric: true }).compare;
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** By status; within it, an inherited failure follows the finding that causes it. */
const LISTED = (() => {
  const keyOf = (finding, rule) => `${nameOf(finding)}\n${rule}`;
  const positions = new Map(FINDINGS.map((finding, at) => [keyOf(finding, finding.rule), at]));
  const position = (finding, at) => (finding.cause ? (positions.get(keyOf(finding, finding.cause)) ?? at) + 0.5 : at);
  return FINDINGS.map((finding, at) => [STATUS_ORDER.indexOf(finding.status), position(finding, at), finding])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .map((entry) => entry[2]);
})();

let matched = [];

function searchable(finding) {
  const { title, clause, rule, location, message, requirement } = finding;
  return (finding.searchable ??= plain([nameOf(finding), title, clause, rule, location, message, requirement].join(" ")));
}

function row(finding) {
  const explained = finding.status === "unverified" || !finding.required;
  const note = finding.cause ? `Consecuencia de: ${causeOf(finding)}` : explained && finding.message;
  const body = html("div.case");
  const toggle = ({ target }) => target.open && !body.firstChild && showFinding(body, finding);
  return html(`details.row.${finding.cause ? "inherited" : ""}`, { toggle },
    html("summary", {},
      html("span", {}, badge(finding.status)),
      html("span.clause", {}, finding.clause),
      html("span.what", {}, finding.title, " ", marginalTag(finding), note && html("small", {}, note)),
      html("span.where", {}, html("b", {}, nameOf(finding)), finding.location && html("small", {}, finding.location)),
      html("span.figures", {}, finding.provided, finding.required && html("small", {}, `${finding.recomputes ? "recalculado:" : "exige"} ${finding.required}`))),
    body);
}

function showMoreRows() {
  const shown = rows.childElementCount;
  rows.append(...matched.slice(shown, shown + ROWS_AT_A_TIME).map(row));
  moreRows.hidden = rows.childElementCount === matched.length;
  moreRows.textContent = `Mostrar más (quedan ${matched.length - rows.childElementCount})`;
}

function applyFilters() {
  const form = new FormData(filters);
  const [statuses, member, clause] = [form.getAll("status"), form.get("member"), form.get("clause")];
  const words = plain(form.get("words")).split(/\s+/).filter(Boolean);
  const candidates = LISTED.filter((finding) =>
    (!member || nameOf(finding) === member) && (!clause || finding.clause === clause) &&
    words.every((word) => searchable(finding).includes(word)));
  for (const counter of all("[data-count]", filters)) {
    counter.textContent = candidates.filter((finding) => finding.status === counter.dataset.count).length;
  }
  matched = candidates.filter((finding) => !statuses.length || statuses.includes(finding.status));
  document.getElementById("matched").textContent = matched.length
    ? `${matched.length} de ${LISTED.length}. Abra una para ver su cálculo y sus fuentes.`
    : "Ninguna verificación coincide con los filtros.";
  rows.replaceChildren();
  showMoreRows();
}

function showStatus(status) {
  filters.reset();
  for (const box of filters.elements.status) box.checked = box.value === status;
  applyFilters();
}

function startList() {
  const options = (values) => [...new Set(values)].sort(naturally).map((value) => html("option", { value }, value));
  filters.elements.member.append(...options(FINDINGS.map(nameOf)));
  filters.elements.clause.append(...options(FINDINGS.map((finding) => finding.clause)));
  filled(filters, { input: applyFilters, reset: () => setTimeout(applyFilters), submit: (event) => event.preventDefault() }, []);
  moreRows.addEventListener("click", showMoreRows);
  applyFilters();
}
