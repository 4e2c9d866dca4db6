// Times one call of the compiled library in Node. Usage: node benchmark.js LIBRARY FUNCTION QUERY
// Prints one JSON object: the median time in milliseconds, the peak memory, and a digest of the answer.
const [library, name, query] = process.argv.slice(2);
const call = require(library)[name];

let answer;
const times = Array.from({ length: 5 }, () => {
  const start = performance.now();
  answer = call(JSON.parse(query));
  return performance.now() - start;
});

console.log(JSON.stringify({
  time: times.sort((a, b) => a - b)[2],
  megabytes: process.resourceUsage().maxRSS / 1024,
  digest: String(answer.markovNumber?.slice(-9) ?? answer.solutions ?? answer.length),
}));
