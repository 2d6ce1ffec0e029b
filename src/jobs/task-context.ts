export type TaskContext = Readonly<{ report(fraction: number): void }>;
