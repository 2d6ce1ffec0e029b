import type { EnvelopeEditor } from './envelope/editor.svelte';
import type { Mode } from './opened';
import type { PickTool } from './picks/pick-tool.svelte';
import type { SpanTool } from './span/span-tool.svelte';
import type { TimeTool } from './time/time-tool.svelte';
import type { TracingEditor } from './tracing/tracing-editor.svelte';

/** At most one is in hand. With none, the mode needs a dated sheet and this one is not. */
export type Tools = Readonly<{
  mode: Mode;
  time?: TimeTool;
  picks?: PickTool;
  span?: SpanTool;
  envelope?: EnvelopeEditor;
  tracing?: TracingEditor;
}>;
