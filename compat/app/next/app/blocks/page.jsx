import { lookup, Option } from 'absentia';
import { Price } from './price';

const quote = Option.fn(function* (item) {
  const cents = yield* lookup({ tea: 4 }, item);
  return <Price icon={<b>tea</b>} cents={cents} />;
});

export default function Page() {
  return (
    <p>
      {quote('tea').getOr(null)}
      {`${quote('cake')}, server compiled: ${!String(quote).includes('apply(this')}`}
    </p>
  );
}
