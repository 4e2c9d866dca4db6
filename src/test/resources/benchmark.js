// Times the compiled library in Node. Usage: node benchmark.js LIBRARY TASK [SLOPE]
// Prints one JSON object. Times are medians, in milliseconds.
const [library, task, slope] = process.argv.slice(2);
const { compute, numbers } = require(library);
const k = [1, 2, 0];

function median(runs, work) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    work();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[runs >> 1];
}

const markovNumber = () => compute({ slope, k, fields: ["markovNumber"] }).markovNumber;

const tasks = {
  // The floor is one product of two halves that is as long as the result, and its decimal form.
  number() {
    const digits = markovNumber();
    const half = digits.length >> 1;
    const [a, b] = [BigInt(digits.slice(0, half)), BigInt("1" + digits.slice(half + 1))];
    const floor = median(7, () => (a * b).toString());
    return { digits: digits.length, last: digits.slice(-9), floor, time: median(7, markovNumber) };
  },
  all() {
    const time = median(3, () => compute({ slope, k }));
    return { time, megabytes: process.resourceUsage().maxRSS / 1024 };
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
