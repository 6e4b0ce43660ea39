// The chat pane: follows the chosen role's room, and sends what that role types and taps.
import { Posts } from "./posts.js";

const [role, room, pinned, scroller, said, note, replying, text] =
  ["role", "room", "pinned", "scroller", "said", "note", "replying", "text"].map((id) => document.getElementById(id));
let posts, version, replyTo;

function enterRoom() {
  posts = new Posts(role.value, { tap: (post, key) => send("/demo/tap", { post: post.id, key }), reply: setReply });
  version = null;
  room.textContent = role.selectedOptions[0].dataset.room;
  said.replaceChildren();
  drawPinned([]);
  setReply(null);
}

function setReply(post) {
  replyTo = post?.id;
  replying.hidden = !post;
  if (post) replying.firstChild.textContent = `Replying ${post.in_thread ? "in the thread " : ""}to ${post.sender}: ${post.excerpt}`;
  text.focus();
}

function drawPinned(pins) {
  const [first, ...rest] = pins.map((each) => each.text).join("\n\n").split("\n");
  pinned.hidden = !pins.length;
  // The first line is the heading, and is repeated below only if it may not fit there.
  pinned.firstChild.textContent = `Pinned: ${first === "EXERCISE" ? `${first} ${rest[0] ?? ""}` : first}`;
  pinned.lastChild.textContent = (first.length > 30 ? [first, ...rest] : rest).join("\n");
}

async function poll() {
  const asked = posts, query = new URLSearchParams({ role: asked.role, ...(version === null ? {} : { version }) });
  const view = await fetch(`/demo/room?${query}`).then((answer) => answer.status === 200 && answer.json()).catch(() => null);
  // The role may have changed meanwhile.
  if (view && asked === posts) {
    // Reversed, the box counts from its bottom, and may rest a fraction of a pixel above it.
    const atBottom = scroller.scrollTop > -8;
    version = view.version;
    drawPinned(view.pinned);
    posts.draw(said, view.items);
    if (atBottom) scroller.scrollTop = 0;
  }
  setTimeout(poll, 250);
}

async function send(address, fields) {
  const body = JSON.stringify({ role: role.value, ...fields });
  const answer = await fetch(address, { method: "POST", headers: { "Content-Type": "application/json" }, body }).catch(() => null);
  if (!answer) note.textContent = "Not sent. Is the demo still running?";
  else note.textContent = answer.ok ? (await answer.json()).note : `Not sent. ${await answer.text()}`;
}

function say(words, reply_to) {
  scroller.scrollTop = 0;
  send("/demo/say", { text: words, reply_to });
}

role.addEventListener("change", enterRoom);
replying.querySelector("button").addEventListener("click", () => setReply(null));
text.addEventListener("keydown", (event) => event.key === "Escape" && !event.isComposing && setReply(null));
document.getElementById("say").addEventListener("submit", (event) => {
  event.preventDefault();
  if (!text.value.trim()) return;
  say(text.value, replyTo);
  text.value = "";
  setReply(null);
});
for (const button of document.querySelectorAll("[data-say]")) button.addEventListener("click", () => say(button.dataset.say));
// On a small screen the timeline needs the room.
pinned.open = innerHeight > 800;
enterRoom();
poll();
