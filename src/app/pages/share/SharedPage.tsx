import type { ReactNode } from 'react';
import { useRoute } from '../../shared/state/route';
import { LinkOpener } from '../../features/share/LinkOpener';
import { openShared } from '../../features/share/openShared';

export default function SharedPage(): ReactNode {
  return <LinkOpener packed={useRoute().rest} onOpen={openShared} />;
}
