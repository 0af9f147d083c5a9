import { some, toPlainDeep } from 'absentia';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { WholeProfile } from './whole-profile';

async function Orders() {
  await new Promise((resolve) => setTimeout(resolve, 200));
  return <b>3 orders</b>;
}

export default async function Page() {
  await connection();
  const user = toPlainDeep({ nickname: some('Ada'), born: some(new Date(0)) });
  return (
    <Suspense>
      <WholeProfile user={user}>
        <Orders />
      </WholeProfile>
    </Suspense>
  );
}
