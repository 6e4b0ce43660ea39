const root = document.documentElement;
root.dataset.theme = localStorage.getItem("theme") || "dark";
addEventListener("click", (event) => {
  if (event.target.id !== "theme") return;
  root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
  localStorage.setItem("theme", root.dataset.theme);
});
