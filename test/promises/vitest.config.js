// These tests start many processes, and need swipl and Chromium, so `npm test` leaves them out.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/promises/*.check.ts'], reporters: ['dot'], testTimeout: 120_000, maxWorkers: '100%' },
});
