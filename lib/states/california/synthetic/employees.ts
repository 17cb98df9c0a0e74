import { yearOfTerm } from "../calendar";
import { type Campus, digits, draws, employeeId, type Values } from "./campus";

export function employee(campus: Campus, index: number): Values {
  const random = draws(campus, 6, index);
  return {
    EB00: employeeId(campus, index),
    EB01: "C",
    EB02: `${yearOfTerm(campus.term) - random.between(28, 66)}${digits(random.between(1, 12), 2)}15`,
    EB03: random.pick("FM"),
    EB05: "C",
    EB06: "2",
    EB07: "2",
    EB08: random.pick("RRCT"),
    EB09: "C",
    EB11: "A",
    EB12: digits(random.between(60, 130) * 1000, 6),
    EB13: "000000",
  };
}

export function employeeAssignment(campus: Campus, index: number): Values {
  return {
    EB00: employeeId(campus, index),
    EJ01: "CN",
    EJ02: "Y",
    EJ03: "150100",
    EJ04: "300",
    EJ05: "07500",
    EJ08: "10000",
  };
}
