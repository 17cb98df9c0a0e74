/** The encryption key of the tests. The stored releases were written with it, so it can never change. */
export const TEST_KEY = "5e".repeat(32);
