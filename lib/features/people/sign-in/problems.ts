/** Why a sign-in failed. next-auth passes only the code to the page. */
const PROBLEMS = {
  wrong: "The email or the password is not right.",
  throttled: "There have been too many attempts. Wait 15 minutes, or reset your password.",
  "code-needed": "Enter the code from your authenticator app.",
  "wrong-code": "That code is wrong, or has been used. Wait for your app's next one, and check your phone's clock.",
  "code-throttled":
    "There have been too many wrong codes. Wait 15 minutes. If that does not help, wait a day or ask your state's admin to reset your authenticator.",
  disabled: "This account has been disabled. Ask your state's Termgate admin.",
  "not-invited":
    "Your identity provider knows you, but you have no account here. Ask your state's Termgate admin to invite you.",
  unverified: "Your identity provider did not vouch for your email address.",
  "other-identity": "This account belongs to another identity at your provider. Ask an admin to reset your sign-in.",
} as const;

export type SignInProblem = keyof typeof PROBLEMS;

export function describeSignInProblem(code: string): string {
  if (Object.hasOwn(PROBLEMS, code)) return PROBLEMS[code as SignInProblem];
  return "The sign-in could not be completed. Try again, and tell your admin if it keeps failing.";
}
