import { NAMES_IN_CODE_PAGES } from '../test/support/code-pages';
import { giveFile, group, messages } from './support/decisions';
import { middleOf, tipOf } from './support/map';
import { expect, test } from './support/test';
import { AT_CINEMAS } from './support/towns';

/** One, two and six blocks south of the best site. */
const PREMISES = `name;lat;lon;rent
Far and cheap;0,001;0,008;900
Near and dear;0,006;0,008;3000
Farther and dearer;0,005;0,008;3500
`;

test('an owner goes from a blank map to a ranked shortlist', async ({ app, page }) => {
  await app.open();
  await app.startAfresh();
  await app.tagAll('cinema', 'positive');
  await expect(app.corner).toHaveText(AT_CINEMAS);

  const importList = () => app.button('Import a list…').click();
  await giveFile(app, importList, 'agents.csv', PREMISES);
  const rows = group(app, 'Shortlist').getByRole('listitem');
  await expect(rows).toHaveText([
    /^BNear and dearRent 3,000 · Best value13% worse$/,
    /^CFarther and dearerRent 3,50025% worse$/,
    /^AFar and cheapRent 900 · Best value\d+% worse$/,
  ]);

  await test.step('premises pinned at the best site for less take the lead', async () => {
    await app.button('Show the best site on the map').click();
    await app.drawn();
    await app.button('Pin premises').click();
    const site = await tipOf(page.getByRole('img', { name: /^Site 1/ }));
    await page.mouse.click(site.x, site.y);
    await expect(page.getByRole('textbox', { name: 'Rent', exact: true })).toBeFocused();
    // As a rent of two thousand is written in much of the world.
    await page.keyboard.type('2.000\n');
    await page.getByRole('textbox', { name: 'Name' }).fill('The corner');
    await expect(rows.first()).toContainText('The cornerRent 2,000 · Best value');
    await expect(page.getByRole('img', { name: /^Chart/ })).toHaveAccessibleName(
      /cheapest: A, D\./,
    );
    await app.expectAccessibleInBothThemes();
  });

  await test.step('the chart, the list and the map point at each other', async () => {
    const mark = page.locator('.chart-mark', { hasText: 'C' });
    const marker = page.getByRole('img', { name: /^Premises C/ });
    await mark.hover();
    await expect(marker).toHaveClass(/lit/);
    await expect(page.locator('.place-tip')).toContainText('Farther and dearer');
    await rows.first().hover();
    await expect(mark).not.toHaveClass(/lit/);
    await marker.click();
    await expect(mark).toHaveClass(/lit/);
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Farther and dearer');
  });

  await test.step('dragging the chosen premises scores them again', async () => {
    const from = await middleOf(page.getByRole('img', { name: /^Premises C/ }));
    const to = await middleOf(page.getByRole('img', { name: /^Premises B/ }));
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
    await expect(rows.filter({ hasText: 'Farther and dearer' })).toContainText(/1[23]% worse/);
  });

  await giveFile(app, importList, 'wrong.csv', 'name,rent\nNowhere,5\n');
  await expect(messages(app)).toContainText('wrong.csv');
  await app.saved();
  await page.reload();
  await expect(rows).toHaveCount(4);
  await expect(rows.first()).toContainText('The corner');
});

test('a list that is not UTF-8 is read as the line that looks right', async ({ app }) => {
  const { name, bytes } = NAMES_IN_CODE_PAGES[2];
  const list = Buffer.concat([Buffer.from('name;lat;lon\n'), bytes, Buffer.from(';0,001;0,008')]);
  await app.open();
  await app.startAfresh();
  await giveFile(app, () => app.button('Import a list…').click(), 'agents.csv', list);
  await app.button(new RegExp(`^${name}.* Greek$`)).click();
  await expect(group(app, 'Shortlist').getByRole('listitem')).toContainText(name);
});
