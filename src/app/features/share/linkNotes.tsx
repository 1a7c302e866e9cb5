import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { City } from '../../../engine/city/types';
import { useCities } from '../../shared/city/catalogue';
import { readCityFile } from '../../shared/city/cityFile';
import { messageOf } from '../../shared/state/formatter';
import { Button } from '../../shared/ui/Button';
import { download } from '../../shared/ui/download';
import { Callout } from '../../shared/ui/feedback';
import { toast } from '../../shared/ui/toast';

const IS_LOCAL = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/** The children say what to do for anyone else. */
export function LocalNote({ children }: { children?: ReactNode }): ReactNode {
  if (!IS_LOCAL) return null;
  return (
    <Callout>
      Bestcorner is running on this computer, so the reader must run it at {location.host} too.{' '}
      {children}
    </Callout>
  );
}

export function CityFileNote({ city: { meta } }: { city: City }): ReactNode {
  const entry = useCities().find(({ id, own }) => id === meta.id && own);
  if (!entry) return null;
  const name = `${meta.name}.city`;
  const save = (): Promise<void> =>
    readCityFile(entry).then(
      (bytes) => download(name, new Blob([bytes as Uint8Array<ArrayBuffer>])),
      (error: unknown) => toast(messageOf(error), { tone: 'error' }),
    );
  const action = (
    <Button compact icon={Download} onPress={() => void save()}>
      Save the city file
    </Button>
  );
  return (
    <Callout action={action}>
      This city is only in your browser. Send <strong>{name}</strong> with the link.
    </Callout>
  );
}
