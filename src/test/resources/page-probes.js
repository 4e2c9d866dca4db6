// Runs before the page's own script, and times what the page paints.
window.probe = { longest: 0 };

new PerformanceObserver(list => {
  const loaded = performance.getEntriesByType("navigation")[0].domContentLoadedEventEnd || Infinity;
  for (const task of list.getEntries().filter(task => task.startTime > loaded)) {
    probe.longest = Math.max(probe.longest, task.duration);
  }
}).observe({ type: "longtask" });

// Gives the time at which the first frame that meets a condition has been painted. A message posted
// from a frame's callback arrives just then.
function whenPainted(holds, done) {
  requestAnimationFrame(() => {
    if (!holds()) return whenPainted(holds, done);
    const channel = new MessageChannel();
    channel.port1.onmessage = () => done(performance.now());
    channel.port2.postMessage(0);
  });
}

const hasResults = () =>
  document.querySelector("[data-field=markovNumber]") && document.querySelector("#lattice svg")
  && !document.querySelector("[aria-busy]:is([data-panel=lattice], [data-panel=word], [data-panel=numbers])");

// Times the next event of a type.
probe.arm = type => {
  probe.painted = new Promise(done => addEventListener(
    type, event => whenPainted(hasResults, time => done(time - event.timeStamp)), { capture: true, once: true }));
};

probe.opened = new Promise(done => whenPainted(hasResults, done));
