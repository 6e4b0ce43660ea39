// The server draws the picture and escapes all text. This swaps it in, runs the clocks, and owns up when it is stale.
addEventListener("DOMContentLoaded", () => {
  const STALE_MS = 7000;
  const [picture, warning, slider, start] = ["picture", "warning", "slider", "start"].map((id) => document.getElementById(id));
  const unit = encodeURIComponent(picture.dataset.unit), prefix = picture.dataset.prefix;
  let beat = null, heard = performance.now(), latest = picture.innerHTML, replaying = false, asked = 0, source, opened;

  const clock = (zone) => new Intl.DateTimeFormat("en-GB", { timeZone: zone, hour: "2-digit", minute: "2-digit", hourCycle: "h23" });
  const clocks = { local: clock(picture.dataset.zone), zulu: clock("UTC") };
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  const length = (s) => (s >= 172800 ? `${Math.floor(s / 86400)} d` : `${Math.floor(s / 3600)}:${two((s / 60) % 60)}:${two(s % 60)}`);

  function show(html) {
    picture.innerHTML = html;
    fitStoryboard(picture);
  }

  function listen() {
    source?.close();
    opened = performance.now();
    source = new EventSource(`${prefix}/events?unit=${unit}`);
    source.onmessage = (event) => {
      beat = JSON.parse(event.data);
      heard = performance.now();
      if (beat.html) latest = beat.html;
      if (beat.html && !replaying) show(latest);
      tick();
    };
  }

  function tick() {
    const silence = performance.now() - heard, stale = silence > STALE_MS;
    let problem = "";
    if (stale) problem = `STALE: nothing from the bot for ${length(silence / 1000)}. Do not trust this board.`;
    else if (beat && !beat.chat) problem = "CHAT LOST: the bot cannot reach the chat server. New reports are not shown.";
    if (warning.textContent !== problem) {
      warning.textContent = problem;
      warning.hidden = !problem;
      fitStoryboard(picture);
    }
    picture.classList.toggle("stale", stale);
    // A browser gives up on a stream after an error page, and never notices one that has gone silent.
    if (stale && performance.now() - opened > STALE_MS) listen();
    if (!beat || replaying || stale) return;
    const now = beat.now + (silence / 1000) * beat.speed;
    for (const face of picture.querySelectorAll("[data-clock]")) face.textContent = clocks[face.dataset.clock].format(now * 1000).replace(":", "");
    for (const count of picture.querySelectorAll("[data-due]")) {
      const left = count.dataset.due - now;
      count.textContent = left < 0 ? `! ${length(-left).replace(/:\d\d$/, "")} late` : length(left);
      count.classList.toggle("bad", left < 0);
    }
  }

  async function replay() {
    const mine = ++asked, part = slider.value / slider.max;
    replaying = part < 1 && beat !== null;
    if (!replaying) {
      show(latest);
      return tick();
    }
    await new Promise((resolve) => setTimeout(resolve, 80));
    if (mine !== asked) return;
    const answer = await fetch(`${prefix}/replay?unit=${unit}&at=${Math.ceil(+start.value + 1 + (beat.wall - start.value) * part)}`).catch(() => null);
    const html = answer?.ok ? await answer.text() : '<div class="alarm">The replay could not be loaded.</div>';
    if (mine === asked) show(html);
  }

  slider.addEventListener("input", replay);
  start.addEventListener("change", replay);
  document.getElementById("live").addEventListener("click", () => { slider.value = slider.max; replay(); });
  picture.addEventListener("load", () => fitStoryboard(picture), true);
  addEventListener("resize", () => fitStoryboard(picture));
  fitStoryboard(picture);
  listen();
  setInterval(tick, 500);
});
