import { medians, millisecondsOf } from "./measure";

export async function warmStart(house) {
  let { server } = house;
  const { ms } = await medians(async () => {
    await server.stop();
    const ms = await millisecondsOf(async () => {
      server = await server.again();
      const page = await server.transport("/sign-in");
      if (!page.ok) throw new Error(`The first page got status ${page.status}`);
      await page.text();
    });
    return { ms };
  });
  return [
    {
      work: "Warm start, to the first page",
      target: "under 5 s",
      measured: `${(ms / 1000).toFixed(1)} s`,
      met: ms < 5_000,
    },
  ];
}
