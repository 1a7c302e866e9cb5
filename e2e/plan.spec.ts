import { readFileSync, writeFileSync } from 'node:fs';
import { decodeCity } from '../src/engine/city/format';
import { pointAt } from '../src/engine/network/geometry';
import { Planner } from '../src/engine/plan/planner';
import { parseScenario } from '../src/engine/scenario/scenario';
import { Fate } from '../src/engine/search/types';
import { nameSite } from '../src/words/sites';
import { solveOnCommandLine } from './support/commandLine';
import { brightnessAt, locate, screenProjection, tipOf } from './support/map';
import { paintMaps, whilePainting } from './support/painting';
import { expect, test } from './support/test';

test.use({ cities: 'served' });

const city = decodeCity(readFileSync('public/cities/montevideo.city'));

const BURGERS = city.meta.examples[1];
/** What a new scenario starts with. */
const AFRESH = { version: 2, reach: 1000, rules: { shopfronts: true } };

function bestSiteOnCommandLine(scenario: object) {
  const file = test.info().outputPath('scenario.json');
  writeFileSync(file, JSON.stringify({ ...AFRESH, ...scenario }));
  return solveOnCommandLine('montevideo', file).sites[0];
}

/** The place nearest to a point that has a name of its own and no neighbour to be clicked by mistake. */
function lonePlaceNear(x: number, y: number) {
  const away = (place, from) => Math.hypot(place.x - from.x, place.y - from.y);
  return city.places
    .toSorted((a, b) => away(a, { x, y }) - away(b, { x, y }))
    .find((place) =>
      city.places.every(
        (other) =>
          other === place || (away(other, place) > 0.0008 && !other.name.includes(place.name)),
      ),
    )!;
}

test('an example that was tagged by hand is solved and explained', async ({ app, page }) => {
  await paintMaps(page);
  await app.open();
  await app.openExample(BURGERS.name);
  const planner = new Planner(city);
  const { sites, places } = planner.solve(BURGERS).solution;
  await expect(app.corner).toHaveText(nameSite(sites[0]));
  await expect(app.result).toContainText(/\d+% of the city skipped/);
  await expect(page.getByRole('list', { name: 'Sites' }).getByRole('listitem')).toHaveCount(
    sites.length,
  );
  await expect(page.getByText(/OpenStreetMap contributors/)).toBeVisible();

  await page.getByRole('radio', { name: 'By place' }).click();
  const strongest = places.reduce((a, b) => (b.influence > a.influence ? b : a));
  const row = page.getByRole('list', { name: 'Pulls' }).getByRole('button').first();
  await expect(row).toContainText(strongest.name);
  await row.click();
  const card = page.getByRole('region', { name: `Place: ${strongest.name}` });
  await expect(card).toContainText('by road from the site');
  await expect(card).toContainText('Simulated');
  await expect(card).toContainText(/\d+% like your references/);
  await expect(
    card.getByRole('list', { name: 'Customer groups' }).getByRole('listitem'),
  ).not.toHaveCount(0);
  await page.keyboard.press('Escape');

  await app.button('How firm is this?').click();
  await expect(app.result).toContainText(
    /In \d+ trials with every influence changed at random by up to 20%/,
  );
  await app.button('Places you may have missed').click();
  const negatives = BURGERS.negative.length;
  await page
    .getByRole('list', { name: 'Likely competitors' })
    .getByRole('button', { name: /as negative$/ })
    .first()
    .click();
  await expect(app.tagCount('Negative')).toHaveText(String(negatives + 1));
});

test('places clicked on the map move the pin to where solve puts it', async ({ app, page }) => {
  await app.open();
  await app.startAfresh();
  await expect(app.result).toContainText('tag a few places');
  await app.drawn();
  const places = [
    lonePlaceNear(-56.18, -34.893),
    lonePlaceNear(-56.145, -34.89),
    lonePlaceNear(-56.16, -34.91),
  ];
  const located = [];
  for (const place of places) located.push({ place, screen: await locate(app, place.name) });
  const toScreen = screenProjection(located);
  const pin = page.getByRole('img', { name: /^Site 1:/ });
  const expectPinAt = async (site) => {
    await app.solved();
    await expect(app.corner).toContainText(site.street ?? 'Unnamed');
    const [tip, wanted] = [await tipOf(pin), toScreen(site)];
    expect(Math.hypot(tip.x - wanted.x, tip.y - wanted.y)).toBeLessThan(2.5);
  };

  await page.mouse.click(located[0].screen.x, located[0].screen.y);
  await expect(page.getByRole('region', { name: `Place: ${places[0].name}` })).toBeVisible();
  await app.button('Tag this place as positive').click();
  await page.keyboard.press('Escape');
  const first = bestSiteOnCommandLine({ positive: [places[0].id] });
  await expectPinAt(first);

  await page.keyboard.press('1');
  for (const { screen } of located.slice(1)) {
    await app.drawn();
    await page.mouse.click(screen.x, screen.y);
  }
  await expect(app.tagCount('Positive')).toHaveText('3');
  await page.keyboard.press('Escape');
  await page.getByRole('slider', { name: 'Reach' }).press('End');
  const scenario = { ...AFRESH, reach: undefined, positive: places.map(({ id }) => id) };
  const best = bestSiteOnCommandLine(scenario);
  await expectPinAt(best);

  await test.step('pruned areas are shaded, and searched ones are not', async () => {
    const { edgeFate } = new Planner(city).solve(parseScenario(scenario)).solution;
    const streetsWith = (fates: number[]) =>
      [...edgeFate.keys()]
        .filter((edge) => fates.includes(edgeFate[edge]))
        .map((edge) =>
          toScreen(pointAt(city.network, { edge, offset: city.network.edgeLength[edge] >> 1 })),
        )
        .filter(({ x, y }) => x > 400 && x < 860 && y > 180 && y < 560);
    const streets = [streetsWith([Fate.inPrunedNode]), streetsWith([Fate.pruned, Fate.opened])];
    // The other layers and the list of layers would cover what is measured.
    const lookWithout = async (...layers: string[]) => {
      await app.button('Layers').click();
      for (const layer of layers) await page.getByText(layer).click();
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveCount(0);
      await app.drawn();
      return [await brightnessAt(page, streets[0]), await brightnessAt(page, streets[1])];
    };
    const [shown, hidden] = await whilePainting(page, async () => [
      await lookWithout('Tint streets', 'Show untagged places'),
      await lookWithout('Show what the search skipped'),
    ]);
    const [pruned, searched] = shown.map(
      (all, kind) => all.filter((level, at) => level < hidden[kind][at] - 8).length / all.length,
    );
    expect(pruned).toBeGreaterThan(0.9);
    expect(searched).toBeLessThan(0.3);
  });

  for (let edit = 0; edit < 3; edit++) await page.keyboard.press('Control+z');
  await expect(app.tagCount('Positive')).toHaveText('1');
  await expectPinAt(first);
  for (let edit = 0; edit < 3; edit++) await app.button('Redo').click();
  await expectPinAt(best);

  const corner = await app.corner.textContent();
  await app.saved();
  await page.reload();
  await expect(app.corner).toHaveText(corner!);
  await expect(app.tagCount('Positive')).toHaveText('3');
});

test('an edit sends none of the city to the map or the worker again', async ({ app, page }) => {
  await page.addInitScript(() => {
    const sent = Object.assign(window, { largestMessage: 0, largestVertexBuffer: 0 });
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...all) {
      const size = JSON.stringify(all[0], (_, value) =>
        ArrayBuffer.isView(value) ? '' : value,
      ).length;
      sent.largestMessage = Math.max(sent.largestMessage, size);
      return post.apply(this, all);
    };
    const upload = WebGL2RenderingContext.prototype.bufferData;
    WebGL2RenderingContext.prototype.bufferData = function (target, data, usage) {
      if (target === this.ARRAY_BUFFER)
        sent.largestVertexBuffer = Math.max(sent.largestVertexBuffer, data.byteLength);
      return upload.call(this, target, data, usage);
    };
  });
  const takeSizes = () =>
    page.evaluate(() => {
      const sizes = [window.largestMessage, window.largestVertexBuffer];
      Object.assign(window, { largestMessage: 0, largestVertexBuffer: 0 });
      return sizes;
    });
  await app.open();
  await expect(page.getByText('As good as the best')).toBeVisible();
  await app.tagAll('museum', 'positive');
  await app.drawn();
  const atFirst = await takeSizes();
  await app.tagAll('theatre', 'negative');
  await app.drawn();
  const afterEdit = await takeSizes();
  expect(afterEdit[0]).toBeLessThan(atFirst[0] / 20);
  expect(afterEdit[1]).toBeLessThan(atFirst[1] / 20);
});

test('axe finds nothing serious in Plan, in either theme', async ({ app, page }) => {
  await app.open();
  await app.openExample(BURGERS.name);
  for (const section of [
    /^Similar customers/,
    /^Tag a whole category/,
    /^Positive Be near/,
    'Catchment',
    'Places you may have missed',
    'How firm is this?',
  ]) {
    await app.button(section).click();
  }
  await page.getByRole('list', { name: 'Positive places' }).getByRole('button').first().click();
  await app.button('Negative brush').click();
  await expect(app.result).toContainText('trials');
  await app.expectAccessibleInBothThemes();

  await app.button('Test this address').click();
  await app.search.fill('mc');
  await app.button('Preferences').click();
  await app.expectAccessibleInBothThemes();
  await page.keyboard.press('Escape');

  await app.startAfresh();
  await app.expectAccessibleInBothThemes();
  await app.tagAll('casino', 'negative');
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(app.result).toContainText('Only negative places count');
  await app.expectAccessibleInBothThemes();
});
