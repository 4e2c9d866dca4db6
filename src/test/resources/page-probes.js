// Runs before the page's own script, and times what the page paints.
window.probe = { frames: [], ended: false, opened: 0, starting: 0, longest: 0 };

new PerformanceObserver(list => {
  const loaded = performance.getEntriesByType("navigation")[0].domContentLoadedEventEnd || Infinity;
  for (const task of list.getEntries()) {
    const kind = task.startTime < loaded ? "starting" : "longest";
    probe[kind] = Math.max(probe[kind], task.duration);
  }
}).observe({ type: "longtask" });

// Gives the time at which the frame that is being made has been painted. A message posted from a
// frame's callback arrives just then.
function afterPaint(done) {
  const channel = new MessageChannel();
  channel.port1.onmessage = () => done(performance.now());
  channel.port2.postMessage(0);
}

function whenPainted(holds, done) {
  requestAnimationFrame(() => (holds() ? afterPaint(done) : whenPainted(holds, done)));
}

// Times the next event of a type, to the first painted frame, and to that in which each panel is drawn.
probe.arm = type => {
  let waiting = [...document.querySelectorAll("[data-panel]")];
  probe.frames = [];
  probe.ended = false;
  const watch = start => requestAnimationFrame(() => {
    const drawn = waiting.filter(panel => !panel.hasAttribute("aria-busy"));
    waiting = waiting.filter(panel => panel.hasAttribute("aria-busy"));
    const last = waiting.length === 0;
    afterPaint(time => {
      probe.frames.push({ drawn, time: time - start });
      probe.ended = last;
    });
    if (!last) watch(start);
  });
  addEventListener(type, event => watch(event.timeStamp), { capture: true, once: true });
};

const named = (...names) => panel => names.includes(panel.dataset.panel);
function isInView(panel) {
  const box = panel.getBoundingClientRect();
  return panel.checkVisibility() && box.height > 0 && box.top < innerHeight;
}

// The times to the leading panels, to all else that ends up on the first screen, and to the tick.
probe.times = () =>
  [named("lattice", "word", "numbers"), panel => isInView(panel) && !named("checks")(panel), named("checks")]
    .map(chosen => (probe.frames.findLast(frame => frame.drawn.some(chosen)) ?? probe.frames[0]).time);

probe.tickInView = () => [...document.querySelectorAll("[data-panel=checks]")].some(isInView);

if (location.protocol === "file:") {
  whenPainted(
    () => document.querySelector("[data-field=markovNumber]") && document.querySelector("#lattice svg"),
    time => (probe.opened = time));
}
