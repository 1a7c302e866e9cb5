import type { ReactNode } from 'react';
import { LinkOpener } from '../../features/share/LinkOpener';
import { openShared } from '../../features/share/openShared';
import { useRoute } from '../../shared/state/route';

export default function SharedPage(): ReactNode {
  return <LinkOpener packed={useRoute().rest} onOpen={openShared} />;
}
