import { PrismaPg } from "@prisma/adapter-pg";

type Adapter = Awaited<ReturnType<PrismaPg["connect"]>>;
type AdapterTransaction = Awaited<ReturnType<Adapter["startTransaction"]>>;

/**
 * Prisma sends queries that are awaited together all at once, even in a transaction, which has one connection. pg has
 * deprecated queueing such queries, so they take turns here.
 */
export class SerialAdapter extends PrismaPg {
  override async connect(): Promise<Adapter> {
    const adapter = await super.connect();
    const start = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (isolation) => takingTurns(await start(isolation));
    return adapter;
  }
}

function takingTurns(transaction: AdapterTransaction): AdapterTransaction {
  let last: Promise<unknown> = Promise.resolve();
  function inTurn<Query, Answer>(send: (query: Query) => Promise<Answer>): (query: Query) => Promise<Answer> {
    return (query) => {
      const answer = last.then(() => send.call(transaction, query));
      last = answer.catch(() => {});
      return answer;
    };
  }
  transaction.queryRaw = inTurn(transaction.queryRaw);
  transaction.executeRaw = inTurn(transaction.executeRaw);
  return transaction;
}
