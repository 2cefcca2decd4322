// The one store of a person's work in this tab. Widgets draw it and report to it, and hold nothing that a redraw could lose.
// It is written through at every change, so it outlasts a reload. What the server has taken is the server's to keep.

const state = JSON.parse(sessionStorage.getItem("work") ?? "{}");

/** The value at a path such as ["edits", "es>en"]. It is not to be changed in place. */
export const recall = path => state[JSON.stringify(path)];

/** With undefined, forgets the path. */
export function keep(path, value) {
  state[JSON.stringify(path)] = value;
  try {
    sessionStorage.setItem("work", JSON.stringify(state));
  } catch {
    // Past the browser's quota, the work lasts as long as the page does.
  }
}

// Closing the tab would lose these.
window.addEventListener("beforeunload", event => {
  const isUnsaved = ([path, value]) => /^\["(edits|outbox)"/.test(path) && Object.keys(value ?? {}).length > 0;
  if (Object.entries(state).some(isUnsaved)) event.preventDefault();
});
