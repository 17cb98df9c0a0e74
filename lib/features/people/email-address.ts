import { z } from "zod";

const RULE = "Enter an email address, such as name@college.edu.";

export const emailAddress = z.string(RULE).trim().toLowerCase().max(254, RULE).pipe(z.email(RULE));
