import { once } from "node:events";
import { simpleParser, type ParsedMail } from "mailparser";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on a free port, which asks for a password, and knows no address that starts with "gone". */
export async function startMailServer() {
  const mailbox = { messages: [] as (ParsedMail & { recipients: string[] })[], refusing: false };
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _session, done) =>
      username === "portal" && password === "p@ss" ? done(null, { user: username }) : done(new Error("Wrong password")),
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith("gone") ? Object.assign(new Error("No such user"), { responseCode: 550 }) : undefined),
    async onData(stream, { envelope }, done) {
      const message = await simpleParser(stream);
      if (mailbox.refusing) return done(new Error("Try again later"));
      mailbox.messages.push({ ...message, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  const listener = server.listen(0, "127.0.0.1");
  await once(listener, "listening");
  return Object.assign(mailbox, {
    env: {
      TERMGATE_SMTP_URL: `smtp://portal:p%40ss@127.0.0.1:${listener.address().port}`,
      TERMGATE_MAIL_FROM: "Termgate <termgate@state.example>",
    },
    sentTo: (email: string) => mailbox.messages.filter(({ recipients }) => recipients.includes(email)),
    stop: () => new Promise((resolve) => server.close(resolve)),
  });
}
