"use strict";
for (const section of document.querySelectorAll(".filtered")) {
  const form = section.querySelector("form");
  const rows = [...section.querySelectorAll("tbody tr")].map((row) => ({
    row,
    text: [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase(),
  }));
  const filter = () => {
    const words = form.querySelector("input").value.normalize().toLowerCase().split(/\s+/);
    const menus = [...form.querySelectorAll("select")].filter((menu) => menu.value);
    let shown = 0;
    for (const { row, text } of rows) {
      const wanted = words.every((word) => text.includes(word)) && menus.every((m) => row.dataset[m.name] === m.value);
      row.hidden = !wanted;
      shown += wanted;
    }
    form.querySelector("output").textContent = `${shown.toLocaleString("en")} of ${rows.length.toLocaleString("en")} shown`;
  };
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  filter();
}
