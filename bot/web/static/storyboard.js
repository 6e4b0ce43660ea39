// Gives the storyboard the room that the rest of the wall leaves. Only the browser knows how that wraps, so it is measured.
function fitStoryboard(picture) {
  const image = picture.querySelector(".storyboard img");
  // While it loads, the last size stays, so that a redraw does not make the wall jump.
  if (image && !image.complete) return;
  const root = document.documentElement, rem = parseFloat(getComputedStyle(root).fontSize), THUMBNAIL = 7 * rem;
  const place = (column, height, zoom = 1) => {
    picture.classList.toggle("storyboard-column", column);
    picture.style.setProperty("--storyboard-height", `${height}px`);
    picture.style.setProperty("--panel-zoom", zoom);
  };
  place(false, THUMBNAIL);
  if (!image?.naturalWidth) return;
  picture.style.setProperty("--storyboard-ratio", image.naturalWidth / image.naturalHeight);

  const page = document.getElementById("page"), wall = picture.querySelector(".wall"), units = wall.querySelector(".units");
  const fits = () => page.offsetHeight <= root.clientHeight && units.scrollWidth <= units.clientWidth;
  const tallest = (column, most) => {
    for (let height = most; height > THUMBNAIL; height -= rem / 2) {
      place(column, height);
      if (fits()) return height;
    }
    return THUMBNAIL;
  };
  if (!fits()) return;
  const room = picture.getBoundingClientRect().bottom - wall.getBoundingClientRect().top;
  // In the forecast's panel, half of the width is kept for its words.
  const halfPanel = (wall.querySelector(".forecast").clientWidth / 2) * (image.naturalHeight / image.naturalWidth);
  const inColumn = tallest(true, room), inPanel = tallest(false, Math.min(room, halfPanel));
  if (inColumn <= inPanel) return place(false, inPanel);
  // The storyboard is upright, so the wall's height limits it. What room is still left enlarges the panels beside it.
  for (const zoom of [1.5, 1.4, 1.3, 1.2, 1.1, 1]) {
    place(true, inColumn, zoom);
    if (fits()) return;
  }
}
