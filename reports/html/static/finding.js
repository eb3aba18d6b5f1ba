// One finding, opened: its calculation, its inputs and its crops.

const SOURCES_SHOWN = 2;
const SMALL_CROPS_SHOWN = 4;
const QUOTE_LENGTH = 90;
const PAPER_WIDTH = 900; // px that a crop is framed for before it shrinks to the page
const NARROW_WIDTH = 490; // px; up to here small crops stand one above another
const DOUBTFUL_ORIGINS = ["given", "missing", "contradicted"];
const SYMBOL = /^[\p{L}\d',⁺⁻]+$/u; // a formula that is no more than a name
const STEP_ROLES = { definition: "", provided: "suministrado", limit: "límite" };

const FINDINGS = DATA.findings.map((record) => {
  const finding = { ...record, ...DATA.rules[record.rule] };
  for (const [name, text] of Object.entries(record.texts)) finding[name] = DATA.texts[text];
  return finding;
});

const badge = (status) => html(`span.badge.${status}`, {}, DATA.statuses[status]);
const marginalTag = (finding) => finding.marginal && html("span.tag", {}, "marginal");
const nameOf = (finding) => [finding.kind, finding.subject].filter(Boolean).join(" ");

function causeOf(finding) {
  const cause = DATA.rules.find((rule) => rule.rule === finding.cause);
  return cause ? `${cause.title} (${cause.clause})` : finding.cause;
}

const wordsOf = (index) => `${DATA.sources[index].place} ${DATA.sources[index].text}`;

function citation(index) {
  const source = DATA.sources[index];
  const place = DATA.texts[source.place];
  const quote = source.text.length > QUOTE_LENGTH ? `${source.text.slice(0, QUOTE_LENGTH)}…` : source.text;
  const open = { type: "button", title: `Ver en ${place}`, click: () => enlargeSource(index) };
  return html("div.source", {}, quote && [html("q", {}, quote), " "],
    source.box ? html("button.link", open, place) : place, "note" in source && ` · ${DATA.texts[source.note]}`);
}

function citations(sources) {
  const rest = sources.slice(SOURCES_SHOWN);
  return [
    sources.slice(0, SOURCES_SHOWN).map(citation),
    rest.length && html("details.more.screen", {}, html("summary", {}, `${rest.length} más`), rest.map(citation)),
  ];
}

function comparison(finding) {
  const [provided, required] = DATA.compared[Boolean(finding.recomputes)];
  const figures = [[provided, finding.provided], [required, finding.required], ["Diferencia", finding.shortfall]];
  const known = figures.filter(([, value]) => value);
  return known.length && html("dl.comparison", {},
    known.map(([label, value]) => html("div", {}, html("dt", {}, label), html("dd", {}, value))));
}

function calculation(finding) {
  const compared = !finding.recomputes && (finding.provided || finding.required);
  const rows = finding.steps.map((index) => {
    const step = DATA.steps[index];
    const bare = step.result.split(" ")[0];
    const working = [...new Set([step.formula, step.substituted])].filter((part) => part && part !== bare && part !== step.result);
    const symbol = working.length === 1 && SYMBOL.test(working[0]) && working.pop();
    return html(`tr.${step.governs ? "governs" : ""}`, {},
      html("td", {}, step.label, symbol && !step.label.toLowerCase().split(" ").includes(symbol) && `, ${symbol}`, " ", compared && STEP_ROLES[step.role] && html("span.role", {}, STEP_ROLES[step.role]),
        step.governs && [" ", html("span.tag", {}, "rige")],
        html("div.working", {}, working.map((part, at) => [html("span.formula", {}, at ? `= ${part}` : part), " "]))),
      html("th.figure", {}, step.result === "?" ? html("span.muted", {}, "sin dato") : step.result));
  });
  return rows.length && [html("h4", {}, "Cálculo"), html("table.steps", {}, html("tbody", {}, rows))];
}

function inputs(finding, unfolded) {
  const rows = finding.inputs.map((index) => {
    const input = DATA.inputs[index];
    return html("tr", {},
      html("td", {}, input.label, input.symbol && [" ", html("span.formula", {}, input.symbol)]),
      html("th", {}, input.origin === "missing" ? "—" : input.shown),
      html("td", {}, html(`span.origin.${input.origin}`, {}, DATA.origins[input.origin])),
      html("td", {}, citations(input.sources)));
  });
  const cited = new Set(finding.inputs.flatMap((index) => DATA.inputs[index].sources).map(wordsOf));
  const others = DATA.evidence[finding.evidence].sources.filter((source) => !cited.has(wordsOf(source)));
  const head = html("tr", {}, ["Dato", "Valor", "Origen", "Fuente"].map((title) => html("th", {}, title)));
  const doubtful = finding.inputs.some((index) => DOUBTFUL_ORIGINS.includes(DATA.inputs[index].origin));
  return rows.length + others.length > 0 && html("details.more.used", unfolded || doubtful ? { open: "" } : {},
    html("summary", {}, `Datos usados y sus fuentes (${rows.length + others.length})`),
    rows.length && html("div.scroll", {}, html("table.inputs", {}, html("thead", {}, head), html("tbody", {}, rows))),
    others.length && html("div.others", {}, citations(others)));
}

function assumptions(finding) {
  return finding.assumptions && [
    html("h4", {}, "Supuestos"),
    html("ul.plain", {}, finding.assumptions.map((text) => html("li", {}, DATA.texts[text]))),
  ];
}

/** The inputs that a crop shows. */
function captionOf(crop, finding) {
  const shown = finding.inputs.map((index) => DATA.inputs[index]).filter((input) => input.sources.some((source) => crop.marks.includes(source)));
  return shown.map((input) => input.label).join("; ");
}

function drawEvidence(holder, finding, onPaper) {
  const { crops, sources } = DATA.evidence[finding.evidence];
  const [first, ...others] = crops.map((index) => DATA.crops[index]);
  const width = onPaper ? PAPER_WIDTH : holder.clientWidth || PAPER_WIDTH;
  const tileWidth = width > NARROW_WIDTH ? width / 2 : width;
  const tiles = (listed) => html("div.beside", {}, listed.map((crop) => smallCrop(crop, tileWidth, captionOf(crop, finding), sources[0])));
  const rest = others.slice(SMALL_CROPS_SHOWN);
  const unfold = { toggle: ({ target }) => target.children.length === 1 && target.append(tiles(rest)) };
  filled(holder, {}, [
    mainCrop(first, width, nameOf(finding), sources[0]),
    others.length && tiles(others.slice(0, SMALL_CROPS_SHOWN)),
    rest.length && html("details.more.screen", unfold, html("summary", {}, `Otros recortes (${rest.length})`)),
  ]);
}

/** `holder` must be on the page already, since crops are framed for the width that they get. */
function showFinding(holder, finding, { withRule = true, onPaper = false } = {}) {
  const drawn = DATA.evidence[finding.evidence].crops.length > 0;
  const evidence = html("div.evidence");
  const reasoning = html("div.reasoning", {},
    html("p.subject", {}, html("b", {}, nameOf(finding)), finding.location && ` · ${finding.location}`, " ", marginalTag(finding)),
    withRule && [
      html("p", {}, finding.requirement),
      html("p.muted", {}, html("span.clause", {}, finding.clause), ` · ${DATA.bases[finding.basis]} · `, html("code", {}, finding.rule)),
    ],
    comparison(finding),
    html("p", {}, finding.message),
    finding.cause && html("p", {}, html("b", {}, "Es consecuencia de: "), causeOf(finding)),
    finding.fix && html("p.fix", {}, html("b", {}, "Cómo corregirlo. "), finding.fix),
    calculation(finding),
    assumptions(finding));
  const used = inputs(finding, withRule || onPaper);
  holder.replaceChildren(html(`div.finding.${drawn ? "drawn" : ""}`, {}, reasoning, drawn && evidence, used));
  if (drawn) drawEvidence(evidence, finding, onPaper);
}
