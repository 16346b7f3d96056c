// A benchmark, not a test: microseconds per call, as the median of 41 batches. Each rank exchanges with its neighbours.
import { joinTeam, launchOf } from "../../dist/index.js";

const team = joinTeam(launchOf(process.env));
const neighbours = [team.rank - 1, team.rank + 1].filter((rank) => rank >= 0 && rank < team.size);

function exchangeOf(count) {
  const halo = team.exchange(neighbours.map((rank) => ({ rank, sends: count, receives: count })));
  return () => {
    halo.start();
    halo.finish();
  };
}

const values = Float64Array.of(team.rank, 1);
const calls = {
  "least of 2": () => team.least(values),
  "exchange of 1": exchangeOf(1),
  "exchange of 1,000": exchangeOf(1000),
  "exchange of 10,000": exchangeOf(10_000),
  "broadcast of an object": () => team.broadcast({ time: 1 }),
};
const repeats = 200;
for (const [name, call] of Object.entries(calls)) {
  const times = Array.from({ length: 41 }, () => {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) call();
    return ((performance.now() - start) * 1000) / repeats;
  }).sort((a, b) => a - b);
  if (team.rank === 0)
    console.log(`${team.library}, ${name}: ${times[20].toFixed(1)} µs (best ${times[0].toFixed(1)})`);
}
team.leave();
