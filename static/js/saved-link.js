import { copyText } from "./dom.js";

for (const button of document.querySelectorAll("[data-copy]")) {
  const label = button.textContent;
  button.addEventListener("click", () => copyText(document.getElementById(button.dataset.copy), button));
  button.addEventListener("blur", () => {
    button.textContent = label;
  });
}
