// Runs before the page's own script, and times what the page paints.
window.probe = { first: [], all: [], tick: [], opened: 0, starting: 0, longest: 0 };

new PerformanceObserver(list => {
  const loaded = performance.getEntriesByType("navigation")[0].domContentLoadedEventEnd || Infinity;
  for (const task of list.getEntries()) {
    const kind = task.startTime < loaded ? "starting" : "longest";
    probe[kind] = Math.max(probe[kind], task.duration);
  }
}).observe({ type: "longtask" });

// Calls back with the time of the first painted frame in which something holds. A message posted
// from a frame's callback arrives once that frame has been painted.
function whenPainted(holds, done) {
  requestAnimationFrame(() => {
    if (!holds()) return whenPainted(holds, done);
    const channel = new MessageChannel();
    channel.port1.onmessage = () => done(performance.now());
    channel.port2.postMessage(0);
  });
}

const isDrawn = panels => () => panels.every(panel => !panel.hasAttribute("aria-busy"));

// Times the next event of a type, to the frames with the leading panels, with the first screen apart
// from the tick, and with the tick.
probe.arm = type => {
  const panels = [...document.querySelectorAll("[data-panel]")].filter(panel => {
    const box = panel.getBoundingClientRect();
    return panel.checkVisibility() && box.height > 0 && box.top < innerHeight && panel.dataset.panel !== "checks";
  });
  const leading = panels.filter(panel => ["lattice", "word", "numbers"].includes(panel.dataset.panel));
  addEventListener(type, event => {
    whenPainted(isDrawn(leading), time => probe.first.push(time - event.timeStamp));
    whenPainted(isDrawn([...document.querySelectorAll("[data-panel=checks]")]), time => probe.tick.push(time - event.timeStamp));
    whenPainted(isDrawn(panels), time => probe.all.push(time - event.timeStamp));
  }, { capture: true, once: true });
};

if (location.protocol === "file:") {
  whenPainted(
    () => document.querySelector("[data-field=markovNumber]") && document.querySelector("#lattice svg"),
    time => (probe.opened = time));
}
