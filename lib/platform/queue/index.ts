export { enqueue } from "./enqueue";
export type { JobData, QueueName } from "./queues";
