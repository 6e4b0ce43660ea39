// Draws a room's posts and threads. Text is only ever set as text.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.filter(Boolean));
  return made;
}

// Nodes that are already in place are left alone, which keeps the scroll position, the focus and a selection.
function arrange(parent, nodes) {
  const wanted = new Set(nodes);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  nodes.forEach((node, place) => parent.children[place] === node || parent.insertBefore(node, parent.children[place] ?? null));
}

export class Posts {
  #drawn = new Map();

  constructor(role, { tap, reply }) {
    Object.assign(this, { role, tap, reply });
  }

  draw(parent, items) {
    arrange(parent, items.map((item) => (item.thread ? this.#thread(item) : this.#post(item))));
  }

  // The node under this key, made again only if what it shows has changed.
  #kept(key, shown, make) {
    const state = JSON.stringify(shown);
    if (this.#drawn.get(key)?.state !== state) this.#drawn.set(key, { state, node: make() });
    return this.#drawn.get(key).node;
  }

  #thread(thread) {
    const node = this.#kept(`thread ${thread.thread}`, thread.open, () =>
      Object.assign(element("details", "thread", element("summary", ""), element("div", "")), { open: thread.open }));
    node.firstChild.textContent = `Thread (${thread.count}) · ${thread.title}`;
    this.draw(node.lastChild, thread.posts);
    return node;
  }

  #post(post) {
    const { reactions, ...content } = post;
    const node = this.#kept(post.id, content, () => this.#content(post));
    arrange(node.lastChild, reactions.map((each) => this.#reaction(post, each)));
    return node;
  }

  #content(post) {
    const notes = [post.notifies && "notifies you", post.edited && "edited"].filter(Boolean).map((note) => ` · ${note}`).join("");
    const reply = !post.deleted && Object.assign(element("button", "reply", "Reply"), { onclick: () => this.reply(post) });
    return element(
      "article", post.notifies ? "post ping" : "post",
      element("p", "head", element("span", "", element("b", "", `${post.time} ${post.sender}`), notes), reply),
      post.answers && element("p", "quote", post.answers),
      post.deleted ? element("p", "dim", post.excerpt) : element("p", "text", post.text),
      post.image ? this.#image(post) : post.file && element("p", "dim", `[file: ${post.file}]`),
      element("div", "reactions"),
    );
  }

  #image(post) {
    const address = `/demo/image?${new URLSearchParams({ role: this.role, post: post.id })}`;
    const image = Object.assign(element("img", ""), { src: address, alt: post.file ?? "A picture" });
    const link = Object.assign(element("a", "", image), { href: address, target: "_blank" });
    image.onerror = () => link.replaceWith(element("p", "dim", `[${image.alt}: it cannot be shown]`));
    return link;
  }

  #reaction(post, { key, words, by, mine }) {
    const button = this.#kept(`reaction ${post.id} ${key}`, null, () =>
      Object.assign(element("button", ""), { onclick: () => this.tap(post, key) }));
    button.textContent = `${key} ${by.length}`;
    button.title = `${words || key}: ${by.join(", ")}`;
    button.setAttribute("aria-pressed", mine);
    return button;
  }
}
