// Brings the written page to life: crops as they come into view, clicks, and printing.

const PAPER_TILE_WIDTH = 420; // px

function showCase(holder, index, onPaper = false) {
  lazily.unobserve(holder);
  holder.dataset.case = index;
  holder.classList.add("built");
  for (const line of all("[data-finding]", holder.parentElement)) line.classList.toggle("chosen", line.dataset.finding === index);
  const finding = FINDINGS[index];
  const first = FINDINGS[holder.parentElement.querySelector("[data-finding]").dataset.finding];
  showFinding(holder, finding, { withRule: finding.rule !== first.rule, onPaper });
}

function showCrop(slot, width) {
  lazily.unobserve(slot);
  slot.replaceChildren(smallCrop(DATA.crops[slot.dataset.crop], width));
}

const lazily = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
    if (target.dataset.case) showCase(target, target.dataset.case);
    else showCrop(target, target.clientWidth);
  }
}, { rootMargin: "400px" });

/** Opens a finding under its row of a table, or closes it again. */
function unfold(index, line, event) {
  if (event.target.closest(".cause")) return;
  event.preventDefault();
  if (line.nextElementSibling?.matches(".unfolded")) return line.nextElementSibling.remove();
  const holder = html("div.case");
  line.after(html("tr.unfolded", {}, html("td", { colspan: line.cells.length }, holder)));
  showFinding(holder, FINDINGS[index]);
}

const CLICKS = {
  unfold,
  status: showStatus,
  sheet: enlargeSheet,
  enlarge: (crop, target, event) => {
    event.preventDefault();
    enlarge(DATA.crops[crop]);
  },
  finding: (index, target) => {
    const holder = target.closest(".observation").querySelector("[data-case]");
    showCase(holder, index);
    holder.querySelector(".subject").scrollIntoView({ block: "nearest" });
  },
};

document.addEventListener("click", (event) => {
  for (const [name, act] of Object.entries(CLICKS)) {
    const target = event.target.closest(`[data-${name}]`);
    if (target) act(target.dataset[name], target, event);
  }
});

let openedForPrint = [];

addEventListener("beforeprint", () => {
  openedForPrint = all("details[data-print]:not([open])");
  for (const details of openedForPrint) details.open = true;
  for (const holder of all("[data-case]")) showCase(holder, holder.dataset.case, true);
  for (const slot of all(".conflict [data-crop]")) showCrop(slot, PAPER_TILE_WIDTH);
});

addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
  for (const holder of all("[data-case], .conflict [data-crop]")) lazily.observe(holder);
});

document.documentElement.classList.add("live");
document.getElementById("print").addEventListener("click", () => print());
for (const holder of all("[data-case], [data-crop]")) lazily.observe(holder);
startList();
