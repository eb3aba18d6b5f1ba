// The embedded data, and element builders. Text only ever enters the page as text nodes.

const DATA = JSON.parse(document.getElementById("data").textContent);
const SVG = document.getElementById("logo").namespaceURI;

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}

/** `tag` may carry classes, as in "span.badge.fail". An attribute that is a function listens to that event. */
function html(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const node = document.createElement(name);
  node.classList.add(...classes.filter(Boolean));
  return filled(node, attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS(SVG, tag), attributes, children);
}

function button(label, click, title = label) {
  return html("button", { type: "button", click, title, "aria-label": title }, label);
}

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
