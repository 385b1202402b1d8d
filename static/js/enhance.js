import { showFigures } from "./figures.js";

/** Brings newly added markup to life: maths, charts, and fields that depend on a choice. */
export function enhance(root) {
  typeset(root);
  showFigures(root);
  showFieldsThatApply(root);
}

function typeset(root) {
  for (const source of root.querySelectorAll(".tex:not(:has(.katex))")) {
    const isBlock = source.tagName === "DIV";
    const style = isBlock && !source.closest(".reading") ? "\\displaystyle " : "";
    katex.render(style + source.textContent, source, { throwOnError: false, strict: false });
  }
  // What scrolls must be within the keyboard's reach.
  for (const box of root.querySelectorAll("div.tex, .reading, pre")) {
    if (box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight) {
      box.tabIndex = 0;
    }
  }
}

function showFieldsThatApply(root) {
  for (const field of root.querySelectorAll("[data-when]")) {
    const [name, values] = field.dataset.when.split("=");
    const choice = field.closest("form")?.elements.namedItem(name);
    field.hidden = Boolean(choice) && !values.split("|").includes(choice.value) && !field.querySelector(".error");
  }
}

document.addEventListener("change", (event) => {
  if (event.target.form) {
    showFieldsThatApply(event.target.form);
  }
});
