import { collection, lineFeature } from '../test/support/road-files';
import { expect, test, upload } from './support/Importer';

const IN_LEEDS = [
  [-1.55, 53.8],
  [-1.54, 53.8],
];

test('speeds with no unit are mph in Britain, until the user says that they are km/h', async ({
  importer,
}) => {
  const streets = collection([lineFeature(IN_LEEDS, { name: 'Park Row', SPEED_LIM: 30 })]);
  const label = 'The speeds in SPEED_LIM are in';
  await importer.visit();
  await importer.add(upload('leeds.geojson', streets));
  await expect(importer.select(label)).toContainText('mph');
  await importer.build();
  await expect(importer.report).toContainText('were read as miles an hour');

  await importer.button('Back').click();
  await importer.choose(label, 'km/h');
  await importer.build();
  await expect(importer.report).not.toContainText('were read as miles an hour');
});
