'use client';
import { Option, some } from 'absentia';

// No browser has `fs`, so the build fails unless that branch is dropped.
const byMode = Option.fn(function* () {
  return process.env.NODE_ENV === 'development' ? yield* some(import('fs')) : yield* some('Ada');
});

const page = Option.fn(function* (name) {
  return (
    <main>
      <h1>Title</h1>
      <p>{yield* name}</p>
      <style jsx>{`
        h1 {
          color: teal;
        }
      `}</style>
    </main>
  );
});

export default function Page() {
  return page(byMode()).getOr(null);
}
