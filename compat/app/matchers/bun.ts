test('takes an async chain for a promise', async () => {
  await expect(asyncOption(some(1))).resolves.toBeSome(1);
});
