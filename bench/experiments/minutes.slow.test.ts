import { describe, expect, test } from 'vitest';
import { hasShared } from '../../test/support/shared';
import { agreementWith, loadTown } from './minutes';

describe.runIf(hasShared('RoutingKit’s minutes'))('against RoutingKit', () => {
  test('95% of walks in Helsinki are within 10%', async () => {
    const { within10 } = agreementWith(await loadTown('helsinki'), 'walk', 'helsinki-walk.csv');
    expect(within10).toBeGreaterThanOrEqual(0.95);
  });

  test('drives in Las Palmas come in the same order, and in proportion', async () => {
    const city = await loadTown('las-palmas');
    const { correlation, nearMedian } = agreementWith(city, 'drive', 'las-palmas-drive.csv');
    expect(correlation).toBeGreaterThanOrEqual(0.98);
    expect(nearMedian).toBeGreaterThanOrEqual(0.85);
  });
});
