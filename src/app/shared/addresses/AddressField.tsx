import { type ReactNode, type SubmitEvent, useState } from 'react';
import type { AddressMatch, Located } from '../../../engine/addresses/types';
import { useCity } from '../city/useCity';
import { Button } from '../ui/Button';
import { TextField } from '../ui/fields';
import { matchAddress } from './addresses';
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
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (!text.trim()) return;
    const match = matchAddress(city, text);
    if ('at' in match && !match.unchecked) choose(match.at);
    else setDoubt(match);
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
