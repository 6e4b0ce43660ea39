const [role, said, note, text] = ["role", "said", "note", "text"].map((id) => document.getElementById(id));
const messages = [];

function draw() {
  said.replaceChildren(...messages.filter((each) => each.room === role.selectedOptions[0].dataset.room).slice(-200).map((each) => {
    const row = document.createElement("div"), head = document.createElement("b");
    const pinged = each.notified.some((user) => user.startsWith(`@${role.value}:`));
    head.textContent = `${each.time} ${each.sender.split(":")[0]} in ${each.room.split(":")[0]}${pinged ? " (notifies you)" : ""}`;
    row.className = pinged ? "ping" : "";
    row.append(head, each.text + (each.file ? `\n[file: ${each.file}]` : ""));
    return row;
  }));
  // The start of the newest post is what matters, however long it is.
  if (said.lastChild) said.scrollTop += said.lastChild.getBoundingClientRect().top - said.getBoundingClientRect().top - 60;
}

async function poll() {
  const news = await fetch(`/demo/said?after=${messages.length}`).then((answer) => answer.json()).catch(() => []);
  if (news.length) { messages.push(...news); draw(); }
  setTimeout(poll, 250);
}

async function say(words) {
  const body = JSON.stringify({ role: role.value, text: words });
  const answer = await fetch("/demo/say", { method: "POST", headers: { "Content-Type": "application/json" }, body }).catch(() => null);
  note.textContent = answer?.ok ? (await answer.json()).note : "Not sent. Is the demo still running?";
}

role.addEventListener("change", () => { draw(); text.focus(); });
document.getElementById("say").addEventListener("submit", (event) => {
  event.preventDefault();
  if (text.value.trim()) say(text.value);
  text.value = "";
});
for (const button of document.querySelectorAll("[data-say]")) button.addEventListener("click", () => say(button.dataset.say));
poll();
