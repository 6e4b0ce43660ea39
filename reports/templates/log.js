const words = document.getElementById("words"), room = document.getElementById("room"), bot = document.getElementById("bot");
function narrow() {
  const wanted = words.value.toLowerCase().split(/\s+/).filter(Boolean);
  let shown = 0;
  for (const row of document.querySelectorAll("tr[data-room]")) {
    const text = row.textContent.toLowerCase();
    row.hidden = !wanted.every((word) => text.includes(word))
      || (room.value !== "" && row.dataset.room !== room.value)
      || (!bot.checked && row.className !== "said");
    shown += !row.hidden;
  }
  document.getElementById("shown").textContent = `${shown} shown`;
}
for (const control of [words, room, bot]) control.addEventListener("input", narrow);
narrow();
