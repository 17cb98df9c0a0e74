export { notify, type Audience, type NewNotice } from "./notify";
