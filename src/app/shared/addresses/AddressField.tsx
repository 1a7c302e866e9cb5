import { type ReactNode, type SubmitEvent, useState } from 'react';
import type { AddressMatch, Located } from '../../../engine/addresses/types';
import { useCity } from '../city/useCity';
import { messageOf } from '../state/formatter';
import { Button } from '../ui/Button';
import { TextField } from '../ui/fields';
import { toast } from '../ui/toast';
import { AddressList } from './AddressList';

interface Props {
  label: string;
  /** The button's name. */
  action: string;
  autoFocus?: boolean;
  onChoose: (at: Located) => void;
}

/** Takes a typed address. Where there is any doubt about it, the user chooses. */
export function AddressField({ label, action, autoFocus, onChoose }: Props): ReactNode {
  const city = useCity();
  const [text, setText] = useState('');
  const [doubt, setDoubt] = useState<AddressMatch | null>(null);
  const type = (typed: string): void => {
    setText(typed);
    setDoubt(null);
  };
  const choose = (at: Located): void => {
    type('');
    onChoose(at);
  };
  const lookUp = async (): Promise<void> => {
    const match = (await import('./matchAddress')).matchAddress(city, text);
    // A position that is only approximate is shown as such before it is taken.
    if ('at' in match && !match.unchecked && !match.at.within) choose(match.at);
    else setDoubt(match);
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (text.trim()) lookUp().catch((error: unknown) => toast(messageOf(error)));
  };
  return (
    <form className="address-field" onSubmit={submit}>
      <div className="row">
        <TextField
          className="grow"
          label={label}
          placeholder={city.addresses?.numberFirst ? 'Number and street' : 'Street and number'}
          autoComplete="off"
          spellCheck="false"
          enterKeyHint="go"
          autoFocus={autoFocus}
          value={text}
          onChange={type}
        />
        <Button type="submit">{action}</Button>
      </div>
      <AddressList match={doubt} onPress={choose} />
    </form>
  );
}
