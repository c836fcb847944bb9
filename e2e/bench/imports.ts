import { openBenchHouse } from "./house";
import { medians, millisecondsOf, RUNS, times, whole } from "./measure";
import { measureRush } from "./rush";
import { importInstruments, tradeFile } from "./trade-file";

async function importOnce(house, rows) {
  const [file, memory] = [tradeFile(rows), [house.residentMegabytes()]];
  const sampling = setInterval(() => memory.push(house.residentMegabytes()), 250);
  const ms = await millisecondsOf(async () => {
    const { created } = await house.supervisor.post("/imports/trades", file);
    if (created !== rows) throw new Error(`${created} of ${rows} trades were created`);
  }).finally(() => clearInterval(sampling));
  return { seconds: ms / 1000, megabytes: Math.max(...(await Promise.all(memory))) };
}

/** Each run has a new database, so that both sizes start from the same state. */
export async function tradeImport() {
  const inNewHouse = async (rows) => {
    const house = await openBenchHouse();
    await importInstruments(house);
    return importOnce(house, rows).finally(house.close);
  };
  const { seconds, megabytes, ratio, largeMegabytes } = await medians(async () => {
    const [small, large] = [await inNewHouse(100_000), await inNewHouse(1_000_000)];
    return { ...small, ratio: large.seconds / small.seconds, largeMegabytes: large.megabytes };
  });
  return [
    {
      work: "Import 100,000 trades",
      target: "under 15 s and 600 MB",
      measured: `${seconds.toFixed(1)} s, ${whole(megabytes)} MB`,
      met: seconds < 15 && megabytes < 600,
    },
    {
      work: "Import ten times as many",
      target: "at most 12 × the time",
      measured: `${times(ratio)}, ${whole(largeMegabytes)} MB`,
      met: ratio <= 12,
    },
  ];
}

export async function rushDuringImport(house) {
  await importInstruments(house);
  const files = Array.from({ length: RUNS }, () => tradeFile(100_000));
  const { row } = await measureRush(house, "The same rush during an import of 100,000 trades", 500, () =>
    house.supervisor.post("/imports/trades", files.pop()),
  );
  return [row];
}
