// Times the compiled library in Node. Usage: node benchmark.js LIBRARY TASK [SLOPE [K]]
// Prints one JSON object. Times are medians, in milliseconds.
const [library, task, slope, coefficients = "1,2,0"] = process.argv.slice(2);
const { compute, numbers } = require(library);
const k = coefficients.split(",").map(Number);

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const middle = (times) => times.sort((a, b) => a - b)[times.length >> 1];
const median = (runs, work) => middle(Array.from({ length: runs }, () => timed(work)));
const markovNumber = () => compute({ slope, k, fields: ["markovNumber"] }).markovNumber;

// The floor is one product of two halves that is as long as m_t, and its decimal form. It takes
// turns with the work, so that a change in the machine's speed affects both.
function besideFloor(runs, work) {
  const digits = markovNumber();
  const half = digits.length >> 1;
  const [a, b] = [BigInt(digits.slice(0, half)), BigInt("1" + digits.slice(half + 1))];
  const floors = [];
  const times = [];
  for (let run = 0; run < runs; run++) {
    floors.push(timed(() => (a * b).toString()));
    times.push(timed(work));
  }
  return { digits: digits.length, last: digits.slice(-9), floor: middle(floors), time: middle(times) };
}

const tasks = {
  number: () => besideFloor(7, markovNumber),
  all() {
    const result = besideFloor(5, () => compute({ slope, k }));
    return { ...result, megabytes: process.resourceUsage().maxRSS / 1024 };
  },
  words() {
    const fields = ["word", "completedWord", "cohnWord", "sequence", "admissibleSequence"];
    return { time: median(5, () => compute({ slope, k, fields })) };
  },
  census() {
    let count;
    const time = median(5, () => (count = numbers({ k, max: "10^300" }).length));
    return { count, time };
  },
};

console.log(JSON.stringify(tasks[task]()));
