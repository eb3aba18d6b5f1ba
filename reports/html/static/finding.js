// One finding, opened: its calculation, its inputs and its crops.

const SOURCES_SHOWN = 2;
const SMALL_CROPS_SHOWN = 4;
const QUOTE_LENGTH = 90;
const PAPER_WIDTH = 900; // px that a crop is framed for before it shrinks to the page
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
  const figures = [["Suministrado", finding.provided], ["Exigido", finding.required], ["Diferencia", finding.shortfall]];
  const known = figures.filter(([, value]) => value);
  return known.length && html("dl.comparison", {},
    known.map(([label, value]) => html("div", {}, html("dt", {}, label), html("dd", {}, value))));
}

function calculation(finding) {
  const rows = finding.steps.map((index) => {
    const step = DATA.steps[index];
    const bare = step.result.split(" ")[0];
    const working = [...new Set([step.formula, step.substituted])].filter((part) => part && part !== bare && part !== step.result);
    return html(`tr.${step.governs ? "governs" : ""}`, {},
      html("td", {}, html("span.label", {}, step.label), " ", STEP_ROLES[step.role] && html("span.role", {}, STEP_ROLES[step.role]),
        step.governs && [" ", html("span.tag", {}, "rige")], working.length && html("div.formula", {}, working.join(" = "))),
      html("th.figure", {}, step.result));
  });
  return rows.length && [html("h4", {}, "Cálculo"), html("table.steps", {}, html("tbody", {}, rows))];
}

function inputs(finding) {
  const rows = finding.inputs.map((index) => {
    const input = DATA.inputs[index];
    return html("tr", {},
      html("td", {}, input.label, input.symbol && [" ", html("span.formula", {}, input.symbol)]),
      html("th", {}, input.origin === "missing" ? "—" : input.shown),
      html("td", {}, html(`span.origin.${input.origin}`, {}, DATA.origins[input.origin])),
      html("td", {}, citations(input.sources)));
  });
  const cited = new Set(finding.inputs.flatMap((index) => DATA.inputs[index].sources));
  const others = DATA.evidence[finding.evidence].sources.filter((source) => !cited.has(source));
  const head = html("tr", {}, ["Dato", "Valor", "Origen", "Fuente"].map((title) => html("th", {}, title)));
  return [
    rows.length && [html("h4", {}, "Datos usados"), html("div.scroll", {}, html("table.inputs", {}, html("thead", {}, head), html("tbody", {}, rows)))],
    others.length && [html("h4", {}, rows.length ? "Otras fuentes" : "Fuentes"), citations(others)],
  ];
}

function assumptions(finding) {
  return finding.assumptions && [
    html("h4", {}, "Supuestos"),
    html("ul.plain", {}, finding.assumptions.map((text) => html("li", {}, DATA.texts[text]))),
  ];
}

function drawEvidence(holder, finding, onPaper) {
  const { crops, sources } = DATA.evidence[finding.evidence];
  const [first, ...others] = crops.map((index) => DATA.crops[index]);
  const width = onPaper ? PAPER_WIDTH : holder.clientWidth || PAPER_WIDTH;
  const tiles = (listed) => html("div.beside", {}, listed.map((crop) => smallCrop(crop, width > 500 ? width / 2 : width, sources[0])));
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
  const used = html("div.used", {}, inputs(finding));
  holder.replaceChildren(html(`div.finding.${drawn ? "drawn" : ""}`, {}, reasoning, drawn && evidence, used));
  if (drawn) drawEvidence(evidence, finding, onPaper);
}
