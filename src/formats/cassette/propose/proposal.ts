import type { Layout } from '../layout';

/** Without `isRateFound`, the layout's rate is only the one that was in use. */
export type Proposal = Readonly<{ layout: Layout; isRateFound: boolean }>;
