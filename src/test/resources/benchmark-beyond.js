// Times one function of the compiled library in Node. Usage: node benchmark-beyond.js LIBRARY FUNCTION QUERY
// Prints one JSON object: the median time in milliseconds, the peak memory, and a digest of any coefficients.
const [library, name, text] = process.argv.slice(2);
const work = require(library)[name];
const query = JSON.parse(text);

const times = [];
let result, megabytes;
for (const start = performance.now(); times.length < 3 || performance.now() - start < 1000; ) {
  const before = performance.now();
  result = work(query);
  times.push(performance.now() - before);
  megabytes ??= process.resourceUsage().maxRSS / 1024;
}
const coefficients = { rankPolynomials: () => [...result.fence, ...result.circular], polynomialInK: () => result };
const digest = (coefficients[name]?.() ?? []).reduce((sum, c) => (3n * sum + BigInt(c)) % 1000000007n, 0n);
console.log(JSON.stringify({ time: times.sort((a, b) => a - b)[times.length >> 1], megabytes, digest: Number(digest) }));
