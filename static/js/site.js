import { enhance } from "./enhance.js";
import { listenToTools } from "./tools.js";

enhance(document);
listenToTools();

const menu = document.querySelector(".menu");
document.addEventListener("click", (event) => {
  if (!menu?.contains(event.target)) {
    menu?.removeAttribute("open");
  }
});
menu?.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    menu.open = false;
    menu.firstElementChild.focus();
  }
});
