// Shows a name at once, where a browser's own tooltip would wait, and picks out the node's links.
const tip = Object.assign(document.createElement("div"), { id: "tip", hidden: true });
document.body.append(tip);

function focusOn(group, on) {
  const node = group.dataset.node;
  if (node === undefined) return;
  const figure = group.ownerSVGElement;
  figure.classList.toggle("focused", on);
  for (const link of figure.querySelectorAll(`[data-ends~="${node}"]`)) {
    link.classList.toggle("near", on);
  }
}

for (const title of document.querySelectorAll("svg g > title")) {
  const group = title.parentNode;
  const name = title.textContent;
  title.remove();
  group.setAttribute("aria-label", name);
  group.addEventListener("pointerenter", () => {
    tip.textContent = name;
    tip.hidden = false;
    tip.style.left = "0";
    const box = group.getBoundingClientRect();
    const room = document.documentElement.clientWidth - tip.offsetWidth;
    tip.style.left = `${Math.max(0, Math.min(room, box.x + (box.width - tip.offsetWidth) / 2))}px`;
    tip.style.top = `${Math.max(0, box.y - tip.offsetHeight - 6)}px`;
    focusOn(group, true);
  });
  group.addEventListener("pointerleave", () => {
    tip.hidden = true;
    focusOn(group, false);
  });
}
